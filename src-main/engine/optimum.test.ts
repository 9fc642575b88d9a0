import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../shared/arrays.ts';
import { weightOf } from '../../shared/instance.ts';
import { OfflineOptimum } from './optimum.ts';
import { instances } from './testing/instances.ts';

function bruteForce([first, ...rest], taken = []) {
  if (!first) return 0;
  const choices = first.edges
    .filter(({ vertex }) => !taken.includes(vertex))
    .map(({ vertex, weight }) => weight + bruteForce(rest, [...taken, vertex]));
  return Math.max(bruteForce(rest, taken), ...choices);
}

test('every prefix has the brute-force optimum, and a matching that attains it', () => {
  const property = fc.property(instances(5, 7), ({ offline, online }) => {
    const optimum = new OfflineOptimum(offline.length);
    online.forEach(({ edges }, arrival) => {
      optimum.add(edges);
      const matched = optimum.partners.filter((vertex) => vertex >= 0);
      const weights = optimum.partners.map((vertex, index) =>
        weightOf(online[index].edges, vertex),
      );
      expect(optimum.value).toBeCloseTo(bruteForce(online.slice(0, arrival + 1)), 9);
      expect(sum(weights)).toBeCloseTo(optimum.value, 9);
      expect(new Set(matched).size).toBe(matched.length);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
