import { expect, test, vi } from 'vitest';
import { ALGORITHMS, hasShares } from '../../../shared/run/algorithms.ts';
import { phasesOf } from '../../../shared/run/position.ts';
import { storyOf } from './stories.ts';

vi.hoisted(() => {
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => null }) });
  vi.stubGlobal('window', {});
});

test.each(ALGORITHMS)('%s has a story for just the phases that it goes through', (algorithm) => {
  const { phases, picking } = storyOf({ algorithm });
  expect(Object.keys(phases).filter((phase) => phases[phase])).toEqual(phasesOf(algorithm));
  expect(picking !== null).toBe(hasShares({ algorithm }));
});
