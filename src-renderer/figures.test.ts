// The main figures against stored drawings. After a wanted change: `npx vitest run figures -u`.
import { render } from 'svelte/server';
import { expect, test, vi } from 'vitest';
import { positionAt } from '../shared/run/position.ts';
import { DEFAULT_SETTINGS } from '../shared/run/settings.ts';
import { strengthLaws } from '../src-main/engine/selectors/strength-law.ts';
import { strengthTables } from '../src-main/engine/selectors/tournament.ts';
import { fromRows, reference } from '../src-main/engine/testing/instances.ts';
import { frameAt } from '../src-main/lab/frames/frame.ts';
import { READINGS } from '../src-main/lab/frames/readings.ts';
import { recordRun } from '../src-main/lab/frames/record-run.ts';
import DropFigure from './lessons/curves/DropFigure.svelte';
import LimitFigure from './lessons/curves/LimitFigure.svelte';
import SolutionsFigure from './lessons/curves/SolutionsFigure.svelte';
import { pouredFrame } from './state/poured-frame.ts';
import AccountFigure from './step/figures/AccountFigure.svelte';
import ArriveFigure from './step/figures/ArriveFigure.svelte';
import MatchFigure from './step/figures/MatchFigure.svelte';
import SampleFigure from './step/figures/SampleFigure.svelte';
import TournamentStrengths from './step/figures/TournamentStrengths.svelte';
import WaterFillFigure from './step/figures/WaterFillFigure.svelte';
import LedgerBars from './step/ledger/LedgerBars.svelte';
import LevelFigure from './step/level/LevelFigure.svelte';
import PriceFigure from './step/level/PriceFigure.svelte';
import StageDrawing from './step/stage/StageDrawing.svelte';
import InScene from './testing/InScene.svelte';

// With no canvas to measure on, every letter is as wide as the next on any system.
vi.hoisted(() => {
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => null }) });
  vi.stubGlobal('window', {});
});

const settings = { ...DEFAULT_SETTINGS, seed: 8 };
const tour = recordRun(reference('tour').instance, settings);
const greedy = recordRun(reference('tour').instance, { ...settings, algorithm: 'greedy' });
const tracked = recordRun(reference('gaps').instance, {
  algorithm: 'tracked',
  m: 24,
  p: 0.17,
  seed: 8,
});
const gap = recordRun(
  fromRows([
    [16, 16],
    [7, 0],
    [16, 16],
  ]),
  settings,
);

function drawn(Drawing, { run = tour, tick = 0, poured, level, ...given }) {
  const whole = frameAt(run, positionAt(tick, run.header().settings.algorithm));
  const stop =
    poured === undefined ? null : READINGS.pour(run, { tick }).find((one) => one.poured === poured);
  const frame = stop ? pouredFrame(whole, stop) : whole;
  const proof = level ? READINGS.level(run, { tick, ...level }) : whole.level;
  const { body } = render(InScene, {
    props: {
      scene: { frame: whole },
      pour: { stop, frame, heldLevel: null },
      cursor: { proof, place: proof, isOutdated: false },
      Drawing,
      given: {
        frame,
        place: proof,
        step: whole.step,
        round: whole.step,
        gamma: whole.guarantee.gamma,
        width: 440,
        height: 340,
        ...given,
      },
    },
  });
  return `${body
    .replace(/<!--.*?-->| ?svelte-\w+| class=""/g, '')
    .replace(
      /\b(d|x|y|x1|x2|y1|y2|cx|cy|r|width|height|transform|font-size)="[^"]*"/g,
      (attribute) =>
        attribute.replace(/-?\d*\.?\d+(e-\d+)?/g, (number) =>
          String(Math.round(Number(number) + 1e-6) || 0),
        ),
    )
    .replace(/\d+\.\d{5,}/g, (number) => Number(number).toPrecision(4))
    .replace(/>\s*<(?!\/?tspan|\/text)/g, '>\n<')}\n`;
}

const limit = READINGS.resetLimit(tour, { tick: 0 });
const tables = strengthTables(settings);
const entrants = tour.summary(2).selection.contenders;
const stage = { width: 900, height: 620 };

test.each([
  ['stage-half-poured', StageDrawing, { tick: 26, poured: 0.5, ...stage }],
  ['arrive', ArriveFigure, { tick: 25 }],
  ['water-fill-half', WaterFillFigure, { tick: 26, poured: 0.5 }],
  ['water-fill', WaterFillFigure, { tick: 26 }],
  ['sample', SampleFigure, { tick: 15 }],
  [
    'tournament',
    TournamentStrengths,
    { tick: 16, laws: strengthLaws(tables, { entrants }), top: 18, pitch: 120 },
  ],
  ['match', MatchFigure, { tick: 17 }],
  ['account', AccountFigure, { tick: 30 }],
  ['account-greedy', AccountFigure, { run: greedy, tick: 9 }],
  ['level-above', LevelFigure, { run: gap, tick: 12, level: { vertex: 0, level: 12 } }],
  [
    'level-above-broken',
    LevelFigure,
    { run: gap, tick: 12, level: { vertex: 0, level: 12, rate: 17 } },
  ],
  ['level-mixture', LevelFigure, { run: gap, tick: 18, level: { vertex: 0, level: 12 } }],
  ['charge-below', LevelFigure, { run: tracked, tick: 12, level: { vertex: 0, level: 1 } }],
  ['charge-above', LevelFigure, { run: tracked, tick: 12, level: { vertex: 0, level: 5 } }],
  ['price', PriceFigure, { run: gap, tick: 12 }],
  ['solutions', SolutionsFigure, { limit }],
  ['drop', DropFigure, { limit, index: 25 }],
  ['reset-limit', LimitFigure, { limit, index: 25 }],
])('%s is drawn as it was', async (name, Drawing, given) => {
  const drawing = drawn(Drawing, given);
  expect(drawing).not.toMatch(/NaN|Infinity|undefined/);
  await expect(drawing).toMatchFileSnapshot(`../fixtures/figures/${name}.txt`);
});

test('the mark at OPT does not run through a long number for D', () => {
  const markTop = (dual) => {
    const standing = { primal: 194018, dual, floor: 106022, value: 196496, optimum: 197495 };
    const drawing = drawn(LedgerBars, { standing, audited: standing, height: 107 });
    return Number(/class="guide"[^>]* y1="(\d+)"/.exec(drawing)[1]);
  };
  // Each row is 25 high, and D's is the second.
  expect(markTop(110000.25)).toBeLessThan(50);
  expect(markTop(183521.79)).toBe(50);
});
