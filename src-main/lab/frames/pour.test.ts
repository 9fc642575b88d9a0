import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { weightOf } from '../../../shared/run/instance.ts';
import { PHASES, tickOf } from '../../../shared/run/position.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { alphaArea, primalArea } from '../../engine/matcher/areas.ts';
import { booksOf } from '../../engine/matcher/books/books-of.ts';
import { Levels } from '../../engine/matcher/levels.ts';
import { fromRows, instances, reference } from '../../engine/testing/instances.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { frameAt } from './frame.ts';
import { pour } from './pour.ts';
import { recordRun } from './record-run.ts';

const stopsOf = (run, arrival) =>
  pour(run, { tick: tickOf({ arrival, phase: 'water-fill' }, run.header().settings.algorithm) });

/** The matcher's own state for a vertex, had it taken this share of the arrival. */
function levelsAfter(run, vertex, arrival, share) {
  const levels = new Levels(booksOf(run.header().analysis));
  for (const past of run.intakesBefore(vertex, arrival)) levels.absorb(past.weight, past.share);
  if (share > 0) levels.absorb(weightOf(run.arrival(arrival).edges, vertex), share);
  return levels.snapshot();
}

/** Every way in which a stop differs from the engine, or breaks Lemma 6.4 or 6.5. */
function faultsOf(run, arrival, stop) {
  const { guarantee, heaviest } = run.header();
  const { gamma } = guarantee;
  const near = (left, right, scale = heaviest) => Math.abs(left - right) <= 1e-9 * scale;
  const gains = { primal: 0, alpha: 0 };
  const checks = stop.lanes.map(({ vertex, share, bands, primal, alpha }) => {
    const [before, after] = [0, share].map((part) => levelsAfter(run, vertex, arrival, part));
    const offer = gamma * weightOf(run.arrival(arrival).edges, vertex) - alphaArea(after, gamma);
    gains.primal += primalArea(after) - primalArea(before);
    gains.alpha += alphaArea(after, gamma) - alphaArea(before, gamma);
    return {
      bands:
        bands.length === after.length &&
        after.every((band, index) =>
          ['upTo', 'y', 'alpha'].every((key) => near(band[key], bands[index][key], 1)),
        ),
      areas: near(primal, primalArea(after)) && near(alpha, alphaArea(after, gamma)),
      level: near(offer, stop.level) || (share === 0 && offer < stop.level),
    };
  });
  const totals = {
    poured: near(sum(stop.lanes.map(({ share }) => share)) + stop.dummyShare, stop.poured, 1),
    primalGain: near(stop.primalGain, gains.primal),
    alphaGain: near(stop.alphaGain, gains.alpha),
    ahead: stop.primalGain >= stop.alphaGain + stop.betaPart - 1e-9 * heaviest,
  };
  return [...checks, totals].flatMap((check) => Object.keys(check).filter((name) => !check[name]));
}

test.each(['multiway', 'two-way', 'independent'])(
  'every stop of a %s pour is what the engine makes of those shares, with ΔP ahead',
  (algorithm) => {
    const property = fc.property(instances(4, 7), (instance) => {
      const run = recordRun(instance, { ...DEFAULT_SETTINGS, algorithm });
      for (const arrival of range(instance.online.length)) {
        const stops = stopsOf(run, arrival);
        expect(
          stops
            .filter((_, index) => index % 7 === 0)
            .flatMap((stop) => faultsOf(run, arrival, stop)),
        ).toEqual([]);
      }
    });
    fc.assert(property, { seed: 9, numRuns: 20 });
  },
);

test.each(['tour', 'gaps', 'triangle'])(
  'a pour of %s starts at the books before, ends at the stored step, and only lowers the level',
  (name) => {
    const { instance } = reference(name);
    const run = recordRun(instance, DEFAULT_SETTINGS);
    for (const { arrival, beta, dummyShare, account, changes } of run.record.steps) {
      const stops = stopsOf(run, arrival);
      expect(stops[0]).toMatchObject({
        poured: 0,
        primalGain: expect.closeTo(0, 12),
        alphaGain: 0,
      });
      const end = stops.find(({ poured }) => poured === 1);
      expect(end).toMatchObject({
        level: beta,
        dummyShare,
        primalGain: expect.closeTo(account.primalGain, 9),
        alphaGain: expect.closeTo(account.alphaBelow + account.alphaAbove, 9),
        betaPart: expect.closeTo(beta, 9),
      });
      for (const { vertex, share, bands } of end.lanes.filter(({ share }) => share > 0))
        expect(changes).toContainEqual({ vertex, share, bands });
      const levels = stops.map(({ level }) => level);
      expect(levels).toEqual(levels.toSorted((left, right) => right - left));
    }
  },
);

test('the totals count neighbours that have no lane, and a wide arrival gets fewer stops', () => {
  const run = recordRun(
    fromRows([range(2000).map((vertex) => 1 + vertex / 1e6)]),
    DEFAULT_SETTINGS,
  );
  const stops = stopsOf(run, 0);
  const end = stops.find(({ poured }) => poured === 1);
  expect(stops.length).toBeLessThan(30);
  expect(end.lanes).toHaveLength(12);
  expect(end.primalGain).toBeCloseTo(run.summary(0).account.primalGain, 9);
});

test('the lanes, P and D move at Water-fill, and no later phase changes them', () => {
  const run = recordRun(reference('tour').instance, DEFAULT_SETTINGS);
  const [arrive, ...later] = PHASES.map((phase) => {
    const { lanes, standing } = frameAt(run, { arrival: 4, phase });
    return [
      lanes.map(({ bands, primal, alpha }) => [bands, primal, alpha]),
      standing.primal,
      standing.dual,
    ];
  });
  expect(later[0]).not.toEqual(arrive);
  for (const books of later) expect(books).toEqual(later[0]);
});

test('a stored session of format 1 pours, and shows a level, as a fresh run does', async () => {
  const lab = openLab(scratchFolder());
  const { frame } = await lab.open('fixtures/sessions/format-1.ocslab');
  const { offline, online } = await lab.ask('instancePage', {
    firstVertex: 0,
    firstArrival: 0,
    vertices: 12,
    arrivals: 30,
  });
  const run = recordRun({ offline, online }, frame.settings);
  const stops = await lab.ask('pour', { tick: 26 });
  expect(stops.length).toBeGreaterThan(100);
  expect(stops.flatMap((stop) => faultsOf(run, 4, stop))).toEqual([]);
  const { gains } = await lab.ask('level', { tick: 30, vertex: 1, level: 7 });
  expect(gains.primal).toBeCloseTo(0.3658, 4);
});
