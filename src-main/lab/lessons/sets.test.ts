import fc from 'fast-check';
import { expect, test } from 'vitest';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import { example } from '../gallery.ts';
import { buildLesson } from './build.ts';
import { reweighted } from './nearby-weights.ts';
import { packLessons } from './pack.ts';
import { setsOf, variationOf } from './sets.ts';

const lesson = (body) => `# Mine\n@vary\n## One\n${body}`;
const instance = (...online) =>
  `\`\`\`instance\n${JSON.stringify({ offline: ['a', 'b'], online: online.map((weights, index) => ({ id: `v${index + 1}`, weights })) })}\n\`\`\`\n`;
const weightsIn = ({ online }) => online.flatMap(({ edges }) => edges.map(({ weight }) => weight));
const weightsOf = ({ scenes }) => weightsIn([...scenes.values()][0].record.instance);
const PRICE = '@at v5 arrive\n@predict number {{beta}}: How high?';

test('a lesson has no sets without @vary', () => {
  expect(setsOf('id', `# Mine\n## One\n${PRICE}`, true)).toEqual([]);
});

test('each set has its own weights, version, scenes and answer, and the pack carries them', async () => {
  const source = lesson(`@set m=3\n${PRICE}`);
  const sets = setsOf('id', source, true);
  const distinct = (read) => new Set(sets.map(read)).size;
  expect(distinct((set) => String(weightsOf(set)))).toBe(30);
  expect(distinct(({ lesson }) => lesson.version)).toBe(30);
  expect(distinct(({ lesson }) => lesson.prints[0].substance)).toBe(30);
  const pack = await packLessons([buildLesson('id', source, true)], { couplings: () => [] });
  const places = new Map(pack.scenes);
  expect(
    pack.sets.map(({ id, pages }) => [
      id,
      weightsIn(pack.runs[places.get(pages[0].scene)].instance),
    ]),
  ).toEqual(sets.map((set) => ['id', weightsOf(set)]));
});

test('a set’s weights never change, since answer files are marked by them', () => {
  const distinct = (set) => [
    ...new Set(weightsIn(reweighted(example('tour').instance, set).instance)),
  ];
  expect(distinct(1)).toEqual([3, 2.35, 3.6, 4.5, 5.1, 1.47, 6]);
  expect(distinct(25)).toEqual([5.4, 3.4, 6.7, 7.5, 9.2, 2.62, 10.4]);
});

test('weights stay near, and keep their order among themselves and with any level', () => {
  const size = fc.oneof(
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 1, max: 1e6 }).map((n) => n / 1000),
    fc.constantFrom(1e-9, 1.000001, 1e90),
  );
  const property = fc.property(
    fc.array(size, { minLength: 1 }),
    size,
    fc.integer({ min: 1, max: 30 }),
    (weights, level, set) => {
      const edges = weights.map((weight, vertex) => ({ vertex, weight }));
      const { instance, placeLevel } = reweighted(
        { offline: [], online: [{ label: 'v', edges }] },
        set,
      );
      const moved = weightsIn(instance);
      const order = (all) => all.map((one) => all.map((other) => Math.sign(one - other)));
      expect(order([...moved, placeLevel(level), placeLevel(0)])).toEqual(
        order([...weights, level, 0]),
      );
      expect(moved.filter((weight, index) => Math.abs(weight / weights[index] - 1) > 0.55)).toEqual(
        [],
      );
    },
  );
  fc.assert(property, { seed: 20, numRuns: 300 });
});

test('a level that the lesson names stays in its band', () => {
  const body = `${instance({ a: 8, b: 8 }, { a: 5 })}@at v2 account\n@focus a 5\n@predict number {{y-fall a 5}}: At it?\n@predict number {{y-fall a 5.01}}: Above it?`;
  const sets = setsOf('', lesson(body), true);
  expect(sets).toHaveLength(30);
  for (const set of sets) {
    expect(set.lesson.pages[0].beats[0].level).toBe(weightsOf(set)[2]);
    expect(questionsOf(set.lesson).map(({ target }) => target.value > 0)).toEqual([true, false]);
  }
});

test('rewording, and leaving out other sets, changes no set’s weights', () => {
  const all = setsOf('', lesson(PRICE), true);
  const { sets, leftOut } = variationOf(
    'other',
    lesson('Words.\n@at v5 arrive\n@predict shares: Who?'),
    false,
  );
  expect(leftOut).toEqual([{ count: 30 - sets.length, why: 'question 1, “Who?”, is nearly tied' }]);
  for (const set of sets) expect(weightsOf(set)).toEqual(weightsOf(all[set.lesson.set - 1]));
});

test('a set that does not build, or whose answer falls to 0, is left out', () => {
  const pages = '@instance dummy\n@at v2 water-fill\n@highlight shares\nLook.';
  expect(variationOf('', lesson(pages), true).leftOut).toEqual([
    { count: 3, why: expect.stringMatching(/^at line 6, “shares” is not on screen/) },
  ]);
  const { sets, leftOut } = variationOf(
    '',
    lesson('@instance dummy\n@at v2 arrive\n@predict number {{share a}}: How much?'),
    true,
  );
  expect(leftOut).toEqual([{ count: 3, why: 'question 1, “How much?”, is void' }]);
  expect(sets.every(({ lesson }) => questionsOf(lesson)[0].target.value > 0)).toBe(true);
});

test.each([
  ['winner: Who?', 7],
  ['winner: Who?', 7.01],
  ['largest: Who?\n@option a {{weight a}}\n@option b {{weight b}}', 7.01],
])('%j against %d is a tie in too many sets, and is named', (question, weight) => {
  const body = `${instance({ a: 7, b: weight }, { a: 6.99, b: 7.02 })}@set algorithm=greedy\n@at v1 arrive\n@predict text: Why?\n@predict ${question}`;
  expect(() => setsOf('', lesson(body), true)).toThrow(/question 2, “Who\?”, is nearly tied/);
});

test('the author is told what does not vary', () => {
  const cautions = (body) => variationOf('', lesson(`@at v5 arrive\n${body}`), true).cautions;
  expect(cautions(`By Lemma 6 and (4), a bids {{weight a}}.\n${PRICE}`)).toEqual([]);
  expect(cautions('Here a bids $7.')).toEqual([expect.stringMatching(/typed on page 1/)]);
  expect(cautions('@predict number {{gamma}}: Γ?')).toEqual([expect.stringMatching(/copied/)]);
  expect(cautions('@predict choice: So?\n@option [x] Yes\n@option [ ] No')).toEqual([
    expect.stringMatching(/question 1.*your own answer/),
  ]);
});
