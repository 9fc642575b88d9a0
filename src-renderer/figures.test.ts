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
import DropFigure from './drawings/curves/DropFigure.svelte';
import LimitFigure from './drawings/curves/LimitFigure.svelte';
import SolutionsFigure from './drawings/curves/SolutionsFigure.svelte';
import { pouredFrame } from './scene/poured-frame.ts';
import AccountFigure from './drawings/phases/AccountFigure.svelte';
import ArriveFigure from './drawings/phases/ArriveFigure.svelte';
import MatchFigure from './drawings/phases/MatchFigure.svelte';
import RaceFigure from './drawings/phases/RaceFigure.svelte';
import SampleFigure from './drawings/phases/SampleFigure.svelte';
import TournamentStrengths from './drawings/phases/TournamentStrengths.svelte';
import WaterFillFigure from './drawings/phases/WaterFillFigure.svelte';
import LedgerBars from './drawings/ledger/LedgerBars.svelte';
import LevelFigure from './drawings/level/LevelFigure.svelte';
import PriceFigure from './drawings/level/PriceFigure.svelte';
import StageDrawing from './drawings/lanes/StageDrawing.svelte';
import EndToEnd from './drawings/level/EndToEnd.svelte';
import StrengthLine from './drawings/phases/StrengthLine.svelte';
import TournamentAsks from './drawings/phases/TournamentAsks.svelte';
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
const clocks = recordRun(
  fromRows([
    [8, 8, 0],
    [7, 0, 4],
    [6.5, 0, 0],
  ]),
  { ...settings, algorithm: 'clocks', seed: 3 },
);
const gap = recordRun(
  fromRows([
    [16, 16],
    [7, 0],
    [16, 16],
  ]),
  settings,
);

function drawn(Drawing, { run = tour, tick = 0, poured, at: level, ...given }) {
  const whole = frameAt(run, positionAt(tick, run.header().settings.algorithm));
  const stop =
    poured === undefined ? null : READINGS.pour(run, { tick }).find((one) => one.poured === poured);
  const frame = stop ? pouredFrame(whole, stop) : whole;
  const proof = level ? READINGS.level(run, { tick, ...level }) : whole.level;
  const { body } = render(InScene, {
    props: {
      scene: { frame: whole },
      pour: { stop, frame, heldLevel: null },
      cursor: {
        proof,
        place: proof,
        isOutdated: false,
        claims: { isTried: level?.rate !== undefined },
      },
      Drawing,
      given: {
        frame,
        place: proof,
        step: whole.step,
        round: whole.step,
        gamma: whole.guarantee.gamma,
        choices: { triesToBreak: false },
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
const stage = {
  width: 900,
  height: 620,
  lighting: ['shares', 'gains'],
  roundsHeading: 'Win sequence',
  place: null,
};
const laws = strengthLaws(tables, { entrants });

test.each([
  ['stage-half-poured', StageDrawing, { tick: 26, poured: 0.5, ...stage }],
  ['arrive', ArriveFigure, { tick: 25 }],
  ['water-fill-half', WaterFillFigure, { tick: 26, poured: 0.5 }],
  ['water-fill', WaterFillFigure, { tick: 26 }],
  ['sample', SampleFigure, { tick: 15 }],
  [
    'tournament',
    TournamentAsks,
    {
      tick: 16,
      chances: laws.map(({ winChance }) => winChance),
      lastRound: () => ({ entries: [0.1, 0], won: false }),
      top: 18,
      pitch: 100,
    },
  ],
  ['tournament-strengths', StrengthLine, { tick: 16, top: 0, height: 84 }],
  ['tournament-laws', TournamentStrengths, { tick: 16, laws, top: 18, pitch: 120 }],
  ['gap', EndToEnd, { spending: READINGS.spending(gap, { tick: 18, vertex: 0 }), level: 12 }],
  ['match', MatchFigure, { tick: 17 }],
  ['account', AccountFigure, { tick: 30 }],
  ['account-greedy', AccountFigure, { run: greedy, tick: 9 }],
  ['level-above', LevelFigure, { run: gap, tick: 12, at: { vertex: 0, level: 12 } }],
  [
    'level-above-broken',
    LevelFigure,
    { run: gap, tick: 12, at: { vertex: 0, level: 12, rate: 17 }, choices: { triesToBreak: true } },
  ],
  ['level-mixture', LevelFigure, { run: gap, tick: 18, at: { vertex: 0, level: 12 } }],
  ['charge-below', LevelFigure, { run: tracked, tick: 12, at: { vertex: 0, level: 1 } }],
  ['charge-above', LevelFigure, { run: tracked, tick: 12, at: { vertex: 0, level: 5 } }],
  ['race', RaceFigure, { run: clocks, tick: 13 }],
  ['stage-timelines', StageDrawing, { run: clocks, tick: 8, ...stage, lighting: ['entries'] }],
  [
    'points',
    EndToEnd,
    { spending: READINGS.spending(clocks, { tick: 15, vertex: 0 }), level: 7.5 },
  ],
  ['age-above', LevelFigure, { run: clocks, tick: 10, at: { vertex: 0, level: 7.5 } }],
  ['price', PriceFigure, { run: gap, tick: 12 }],
  ['solutions', SolutionsFigure, { limit }],
  ['drop', DropFigure, { limit, index: 25 }],
  ['reset-limit', LimitFigure, { limit, index: 25 }],
])('%s is drawn as it was', async (name, Drawing, given) => {
  const drawing = drawn(Drawing, given);
  expect(drawing).not.toMatch(/NaN|Infinity|undefined/);
  await expect(drawing).toMatchFileSnapshot(`../fixtures/figures/${name}.txt`);
});

test('a level with no reset says so, and sums no zeros', () => {
  const drawing = drawn(LevelFigure, { tick: 30, at: { vertex: 0, level: 8 } });
  expect(drawing).toContain('Nothing is reset at this level');
  expect(drawing).not.toContain('refund');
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
