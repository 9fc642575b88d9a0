import { expect, test } from 'vitest';
import { Audit } from './audit.ts';

const edges = [{ vertex: 0, weight: 2 }];
const outcome = { value: 0, optimum: 2 };
const step = (beta, y, alpha) => ({
  beta,
  changes: [{ vertex: 0, share: 1, bands: [{ upTo: 2, y, alpha }] }],
});

test.each([
  ['a sound step passes', step(0.5, 0.25, 0.25), 0, 0],
  ['too low a β breaks the edge', step(0.4, 0.25, 0.25), 1, 0],
  ['too high a β breaks ΔP ≥ ΔD', step(1.1, 0.25, 0.25), 0, 1],
])('%s', (_, allocation, failedEdges, failedSteps) => {
  expect(new Audit(0.5, 1).record(edges, allocation, outcome)).toMatchObject({
    failedEdges,
    failedSteps,
  });
});

test('a falling α is caught', () => {
  const audit = new Audit(0.5, 1);
  audit.record(edges, step(0.5, 0.25, 0.25), outcome);
  expect(audit.record([], step(0, 0.25, 0.3), outcome).failedSteps).toBe(1);
});
