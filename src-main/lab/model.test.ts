import fc from 'fast-check';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../shared/run/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { strategyFor } from '../engine/algorithms.ts';
import { runSteps } from '../engine/run.ts';
import { runJson } from './exports/run-json.ts';
import { openLab, scratchFolder } from './testing/lab.ts';

// The model: names, a dense column of weights and a note for each arrival, and a stack of whole copies.
const blank = () => ({
  offline: ['a', 'b', 'c'],
  online: ['v1', 'v2', 'v3'].map((label) => ({ label, weights: [0, 0, 0], note: '' })),
  settings: DEFAULT_SETTINGS,
});

const instanceOf = ({ offline, online }) => ({
  offline,
  online: online.map(({ label, weights }) => ({
    label,
    edges: weights.map((weight, vertex) => ({ vertex, weight })).filter(({ weight }) => weight > 0),
  })),
});

/** Each changes the model, and returns the same change as an edit for the lab. */
const EDITS = {
  weight(state, { vertex, arrival, n }) {
    state.online[arrival].weights[vertex] = n % 5;
    return { kind: 'setWeight', vertex, arrival, weight: n % 5 };
  },
  paste(state, { vertex, n }) {
    state.online.forEach(({ weights }, column) => (weights[vertex] = (n + column) % 7));
    return {
      kind: 'paste',
      vertex,
      arrival: 0,
      text: state.online.map(({ weights }) => weights[vertex]).join('\t'),
    };
  },
  addArrival(state, { vertex, arrival, fresh }) {
    state.online.splice(arrival, 0, {
      label: fresh,
      weights: state.offline.map((_, other) => (other === vertex ? 3 : 0)),
      note: '',
    });
    return { kind: 'addArrival', at: arrival, label: fresh, edges: [{ vertex, weight: 3 }] };
  },
  rename(state, { vertex, fresh }) {
    state.offline[vertex] = fresh;
    return { kind: 'rename', side: 'offline', index: vertex, label: fresh };
  },
  removeOffline(state, { vertex }) {
    if (state.offline.length === 1) return null;
    for (const list of [state.offline, ...state.online.map(({ weights }) => weights)])
      list.splice(vertex, 1);
    return { kind: 'remove', side: 'offline', index: vertex };
  },
  removeArrival(state, { arrival }) {
    if (state.online.length === 1) return null;
    state.online.splice(arrival, 1);
    return { kind: 'remove', side: 'online', index: arrival };
  },
  move(state, { arrival, n }) {
    const to = n % state.online.length;
    state.online.splice(to, 0, ...state.online.splice(arrival, 1));
    return { kind: 'moveArrival', from: arrival, to };
  },
  note(state, { arrival, n }) {
    const text = (state.online[arrival].note = n % 3 === 0 ? '' : `note ${n}`);
    return { kind: 'note', position: { arrival, phase: 'match' }, text };
  },
  settings(state, { n }) {
    state.settings = { ...state.settings, algorithm: ALGORITHMS[n % 4], seed: n % 3 };
    return { kind: 'settings', settings: state.settings };
  },
};

const ACTIONS = [
  ...Object.keys(EDITS),
  'weight',
  'paste',
  'undo',
  'undo',
  'undo',
  'redo',
  'redo',
  'save',
  'reopen',
  'restart',
];

test('random edits, undos, redos, saves, reopenings and restarts match a plain model', async () => {
  const root = scratchFolder();
  const actions = fc.array(
    fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(99), fc.nat(99), fc.nat(99)),
    { minLength: 25, maxLength: 40 },
  );
  const property = fc.asyncProperty(actions, async (sequence) => {
    const folder = mkdtempSync(join(root, 'run'));
    const [savedPath, runPath] = [join(folder, 'saved.ocslab'), join(folder, 'run.json')];
    let lab = openLab(folder);
    await lab.ask('newSession');
    let model = { states: [blank()], cursor: 0 };
    let saved = null;

    for (const [turn, [action, i, j, n]] of sequence.entries()) {
      const { states, cursor } = model;
      if (action in EDITS) {
        const next = structuredClone(states[cursor]);
        const edit = EDITS[action](next, {
          vertex: i % next.offline.length,
          arrival: j % next.online.length,
          n,
          fresh: `n${turn}`,
        });
        if (edit) await lab.edit(edit);
        if (!isDeepStrictEqual(next, states[cursor]))
          model = { states: [...states.slice(0, cursor + 1), next], cursor: cursor + 1 };
      } else if (action === 'undo' || action === 'redo') {
        await lab.ask(action);
        model = {
          states,
          cursor: Math.max(0, Math.min(states.length - 1, cursor + (action === 'undo' ? -1 : 1))),
        };
      } else if (action === 'save') {
        await lab.writing(savedPath);
        saved = model;
      } else if (action === 'reopen' && saved) {
        await lab.open(savedPath);
        model = saved;
      } else {
        await lab.close();
        lab = openLab(folder);
      }

      const state = model.states[model.cursor];
      const [instance, { settings }] = [instanceOf(state), state];
      const { session } = await lab.writing(runPath, 'exportFile', { kind: 'run.json' });
      const fresh = runJson({
        instance,
        settings,
        guarantee: strategyFor(settings).guarantee,
        steps: runSteps(instance, settings),
      });
      expect(JSON.parse(readFileSync(runPath, 'utf8'))).toEqual(JSON.parse([...fresh].join('')));
      expect(
        await lab.ask('instancePage', {
          firstVertex: 0,
          firstArrival: 0,
          vertices: 99,
          arrivals: 99,
        }),
      ).toMatchObject(instance);
      expect(
        state.online.map(
          (_, index) => session.notes.find(({ arrival }) => arrival === index)?.text ?? '',
        ),
      ).toEqual(state.online.map(({ note }) => note));
      expect([session.undo !== null, session.redo !== null]).toEqual([
        model.cursor > 0,
        model.cursor < model.states.length - 1,
      ]);
    }
    await lab.close();
  });
  await fc.assert(property, { seed: 5, numRuns: 10 });
});
