import { expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { reference } from '../../../src-main/engine/testing/instances.ts';
import { frameAt } from '../../../src-main/lab/frames/frame.ts';
import { recordRun } from '../../../src-main/lab/frames/record-run.ts';
import { narrate } from './narrate.ts';

vi.hoisted(() => {
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => null }) });
  vi.stubGlobal('window', {});
});

test('a tag is not said to come from a round that the vertex won unopposed', () => {
  const settings = { ...DEFAULT_SETTINGS, algorithm: 'two-way', seed: 9 };
  const run = recordRun(reference('tour').instance, settings);
  const saidAt = (arrival) =>
    narrate(frameAt(run, { arrival, phase: 'tournament' }))
      .sentences.flat()
      .map(({ text }) => text)
      .join('');
  expect(saidAt(2)).toContain('Both draws hit a, so it wins');
  expect(saidAt(4)).toContain('a carries the tag “passed” from its last round against a rival');
});
