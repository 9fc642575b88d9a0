import { expect, test } from 'vitest';
import { READINGS } from '../../src-main/lab/frames/readings.ts';
import { buildLesson } from '../../src-main/lab/lessons/build.ts';
import { builtInSources } from '../../src-main/lab/lessons/built-in.ts';
import { range } from '../basics/arrays.ts';
import { Reading, withoutArrivals } from './reading.ts';

const { lesson, scenes } = buildLesson(
  'one',
  `# Pouring
## Before
@instance tour
@at v4 account
Look.
## Asked
@at v5 arrive
@predict shares: Who gets some?
@at v5 water-fill
Not d.
@reveal
Now the winner.
@at v5 sample
@predict winner: Who wins?
@at v5 match
{{winner}} does.
## The same step, with other coins
@set seed=9
@at v5 account
Plain words.
@reveal
The share of a is $s = {{share a}}$.
## Later
@at v7 arrive
On we go.
## A curve
@at v5 account
@figure f-and-a
See {{gamma}}.
## Another run
@instance triangle
@at end
It is {{P}}.
`,
  false,
);
const [ARRIVE, SAMPLE, ACCOUNT] = [25, 27, 30];
const withOpen = (...keys) => new Reading(lesson, (key) => keys.includes(key));
const at = (page, beat = 0) => ({ page, beat });

function walk(reading, from, direction) {
  const next = reading.turn(from, direction);
  return [`${from.page}.${from.beat}`, ...(next ? walk(reading, next, direction) : [])];
}

test('turning passes over what follows an open question, and stops at the page’s other questions', () => {
  const stops = ['0.0', '1.0', '1.2', '2.0', '2.1', '3.0', '4.0', '5.0'];
  expect(walk(withOpen('q1', 'q2'), at(0), 1)).toEqual(stops);
  expect(walk(withOpen('q1'), at(5), -1)).toEqual(stops.toReversed());
  expect(withOpen('q2').stopsOn(1)).toEqual([0, 1, 2]);
  expect(withOpen().stopsOn(1)).toEqual([0, 1, 2, 3]);
  expect(withOpen('q1').nearest(at(1, Infinity))).toEqual(at(1, 2));
});

test('a beat that would give an answer away keeps the question’s picture, and no other does', () => {
  const reading = withOpen('q1', 'q2');
  const spots = [at(0), at(1, 2), at(2), at(2, 1), at(3), at(4), at(5)];
  expect(spots.map((spot) => reading.pictureOf(spot))).toEqual([
    at(0),
    at(1),
    at(1),
    at(1),
    at(3),
    at(4),
    at(5),
  ]);
  expect(spots.map((spot) => reading.showsText(spot))).toEqual([
    true,
    false,
    true,
    false,
    true,
    true,
    true,
  ]);
  expect(withOpen('q2').pictureOf(at(2))).toEqual(at(1, 2));
  expect(spots.map((spot) => withOpen().pictureOf(spot))).toEqual(spots);
});

test('no page’s timeline reaches the step of an open question', () => {
  const reading = withOpen('q1');
  const barred = (picture) => range(49).filter((tick) => reading.bars(picture, tick));
  expect(barred(at(1))).toEqual(range(49).slice(ARRIVE + 1));
  expect(barred(at(0))).toEqual([26, 27, 28, 29, 30]);
  expect(barred(at(3))).toEqual([26, 27, 28, 29, 30]);
  expect(barred(at(5))).toEqual([]);
  expect(reading.reach(at(1), 3, 48, 48)).toBe(ARRIVE);
  expect(reading.reach(at(0), ARRIVE, ARRIVE + 1, 48)).toBe(ACCOUNT + 1);
  expect(reading.reach(at(3), ACCOUNT + 1, ACCOUNT, 48)).toBe(ARRIVE);
  expect(withOpen('q2').reach(at(1, 2), ARRIVE, 48, 48)).toBe(SAMPLE);
});

test('controls are locked in the step of an open question, on whichever page', () => {
  const reading = withOpen('q1');
  expect(reading.locks(at(0), ARRIVE)?.key).toBe('q1');
  expect(reading.locks(at(0), ARRIVE - 1)).toBeUndefined();
  expect(withOpen().locks(at(1), ARRIVE)).toBeUndefined();
});

test('a later picture does not show who won the arrival that is asked about', () => {
  const { scene, beats } = lesson.pages[3];
  const whole = READINGS.frame(scenes.get(scene), { tick: beats[0].tick });
  const arrivals = withOpen('q2')
    .leftOut(at(3), whole.tick)
    .map(({ arrival }) => arrival);
  const signs = ({ lanes, arrivals }) => [
    ...arrivals[4].edges,
    ...lanes.flatMap(({ held, sequence }) =>
      [held, ...sequence.rounds].filter((one) => one?.arrival === 4),
    ),
  ];
  expect(arrivals).toEqual([4]);
  expect(signs(whole)).not.toEqual([]);
  expect(signs(withoutArrivals(whole, arrivals))).toEqual([]);
});

test('a reader of the course who answers each question in turn never finds a page held back', () => {
  for (const [id, source] of builtInSources('lessons')) {
    const { lesson } = buildLesson(id, source, false);
    const answered = new Set();
    for (const [page, { beats }] of lesson.pages.entries())
      for (const [beat, { prediction, tick }] of beats.entries()) {
        const reading = new Reading(lesson, (key) => !answered.has(key));
        const where = `${id}, page ${page + 1}`;
        expect(reading.waitsFor({ page, beat }), where).toBeUndefined();
        expect(reading.leftOut({ page, beat }, tick), where).toEqual([]);
        answered.add(prediction?.key);
      }
  }
});
