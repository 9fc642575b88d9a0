import fc from 'fast-check';
import { munkres } from 'munkres';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sum } from '../../shared/basics/arrays.ts';
import { weightOf } from '../../shared/run/instance.ts';
import { generate } from './generators.ts';
import { OfflineOptimum, optimumOf } from './optimum.ts';
import { instances } from './testing/instances.ts';
import { TieQueue } from './tie-queue.ts';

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

/** Degree 3 and equal sides, where the last free vertices are hardest to find. */
function sparse(size, weigh) {
  const { online } = generate({
    family: 'random',
    offline: size,
    online: size,
    degree: 3,
    seed: 5,
  });
  return online.map(({ edges }, arrival) =>
    edges.map(({ vertex }) => ({ vertex, weight: weigh(arrival, vertex) })),
  );
}

function spyOnAim() {
  const spy = vi.spyOn(TieQueue.prototype, 'aim');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('with equal weights, every prefix agrees with plain augmenting paths', () => {
  const aim = spyOnAim();
  const rows = sparse(5000, () => 1);
  const owners = new Map();
  const augment = (root) => {
    const cameFrom = new Map();
    const queue = [[root, null]];
    for (const [arrival, held] of queue) {
      for (const { vertex } of rows[arrival].filter((edge) => !cameFrom.has(edge.vertex))) {
        cameFrom.set(vertex, [arrival, held]);
        if (owners.has(vertex)) queue.push([owners.get(vertex), vertex]);
        else {
          for (let at = vertex; at !== null; at = cameFrom.get(at)[1])
            owners.set(at, cameFrom.get(at)[0]);
          return;
        }
      }
    }
  };
  const optimum = new OfflineOptimum(rows.length);
  rows.forEach((edges, arrival) => {
    optimum.add(edges);
    augment(arrival);
    expect(optimum.value).toBe(owners.size);
  });
  expect(aim).toHaveBeenCalled();
});

test.each([
  ['by vertex', (_, vertex) => (vertex % 50 === 0 ? 0.3 : 0.1)],
  ['by edge', (arrival, vertex) => ((arrival + vertex) % 50 === 0 ? 2 : 1)],
])('with two weights %s, aimed searches agree with munkres', (_, weigh) => {
  const aim = spyOnAim();
  const rows = sparse(2000, weigh);
  const costs = rows.map(() => new Float64Array(rows.length));
  const optimum = new OfflineOptimum(rows.length);
  rows.forEach((edges, arrival) => {
    optimum.add(edges);
    for (const { vertex, weight } of edges) costs[arrival][vertex] = -weight;
    if (![1850, 1920, 1999].includes(arrival)) return;
    const pairs = munkres(costs.slice(0, arrival + 1));
    expect(optimum.value).toBeCloseTo(-sum(pairs.map(([row, column]) => costs[row][column])), 8);
  });
  expect(aim).toHaveBeenCalled();
});

test('trying some arrivals gives their optimum, and changes nothing that follows', () => {
  fc.assert(
    fc.property(instances(), ({ offline, online }) => {
      const [trying, plain] = [
        new OfflineOptimum(offline.length),
        new OfflineOptimum(offline.length),
      ];
      const whole = optimumOf({ offline, online });
      online.forEach(({ edges }, arrival) => {
        const rest = online.slice(arrival).map((later) => later.edges);
        expect(trying.valueWith(rest.toReversed())).toBeCloseTo(whole, 7);
        trying.add(edges);
        plain.add(edges);
        expect([trying.value, trying.partners]).toEqual([plain.value, plain.partners]);
      });
    }),
    { seed: 1 },
  );
});
