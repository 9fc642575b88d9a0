import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { positionAt } from '../../../shared/run/position.ts';
import { instances } from '../../engine/testing/instances.ts';
import { writeOwnJson } from '../../formats/json/own.ts';
import { frameAt } from '../frames/frame.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { compileLesson } from './compile.ts';
import { explain } from './explain.ts';
import { readScript } from './script.ts';

const source = (name) => readFileSync(`lessons/${name}`, 'utf8');
const COURSE = readdirSync('lessons').filter((name) => /^\d/.test(name));
const compile = (body) => compileLesson(readScript(`# Title\n## Page\n${body}`));

test.each(COURSE)('%s asks for a prediction, and types in no result', (name) => {
  const beats = compileLesson(readScript(source(name))).flatMap((page) => page.beats);
  expect(beats.some(({ prediction }) => prediction?.options.some(({ isRight }) => isRight))).toBe(
    true,
  );
  expect(
    beats.filter(({ highlights, blocks }) => highlights.length === 0 || blocks.length === 0),
  ).toEqual([]);

  // A decimal may only cite the paper, or be an input that is also given to the engine.
  const inputs = source(name)
    .match(/\{\{[^}]*\}\}|@predict [^:]*:|@(set|pour|focus|check) .*/g)
    .join(' ');
  const prose = source(name).replace(
    /```[^]*?```|\{\{[^}]*\}\}|(Lemma|Section|Fact|Proposition)s? [\d.]+( and [\d.]+)?/g,
    '',
  );
  expect((prose.match(/\d+\.\d+/g) ?? []).filter((decimal) => !inputs.includes(decimal))).toEqual(
    [],
  );
});

test('every page marks a term, and no three in a row go without a question', () => {
  const pages = COURSE.toSorted((left, right) => parseInt(left) - parseInt(right))
    .flatMap((name) => compileLesson(readScript(source(name))))
    .map(({ title, beats, questions }) => ({
      title,
      hasTerm: /"kind":"term"|\\term\{/.test(JSON.stringify(beats.map(({ blocks }) => blocks))),
      asks: questions.length > 0,
    }));
  expect(pages.filter(({ hasTerm }) => !hasTerm)).toEqual([]);
  expect(
    pages.filter(
      (_, index) => index >= 2 && !pages.slice(index - 2, index + 1).some(({ asks }) => asks),
    ),
  ).toEqual([]);
});

test('the easier theorem is taught where no vertex takes a lighter edge after a heavier one', () => {
  for (const name of ['3-lanes.md', '4-sharing.md', '5-paying.md'])
    for (const { title, run } of compileLesson(readScript(source(name))))
      expect(
        run.record.steps.filter(({ account }) => account.betaAbove < 0),
        title,
      ).toEqual([]);
});

test('a page that draws one level gives its vertex a share, so that there is a sum to see', () => {
  const idle = COURSE.flatMap((name) => compileLesson(readScript(source(name)))).filter(
    ({ run, beats }) =>
      beats.some(({ figure, tick, focus }) => {
        const { step } = frameAt(run, positionAt(tick, 'multiway'));
        return (
          figure === 'level' &&
          !step?.neighbours.some(({ vertex, share }) => vertex === focus && share > 0)
        );
      }),
  );
  expect(idle.map(({ title }) => title)).toEqual([]);
});

test('a term takes the vertex in focus, or the one that it names', () => {
  const [{ blocks }] = compile(
    '@at v1 water-fill\n@focus b\n[a *big* {{share a}}](term:share a) $\\term{share}{s} \\term{beta}{b}$',
  )[0].beats;
  expect(blocks[0].inlines).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        kind: 'term',
        name: 'share',
        vertex: 0,
        children: expect.arrayContaining([{ kind: 'value', text: '0.5068' }]),
      }),
      { kind: 'math', text: '\\term{share 1}{s} \\term{beta}{b}' },
    ]),
  );
});

test('the lanes are held back while a prediction asks how they will move', () => {
  const { beats } = compile('@at v5 water-fill\n@focus a\n@predict falls: Where?\nThere.')[0];
  expect(beats.map(({ poured }) => poured)).toEqual([0, null]);
});

test('“why this works” promises nothing for settings outside the proof', () => {
  const said = (settings) => {
    const [{ run }] = compile(`@set ${settings}`);
    return JSON.stringify(
      explain(readScript(source('why.md')), run, positionAt(0, 'multiway')).blocks,
    );
  };
  expect(said('m=6')).toContain('text{value}');
  expect(said('m=8 p=0.4')).not.toContain('text{value}');
  expect(said('m=8 p=0.4')).toMatch(/\(14\).*no guarantee/);
});

test.each([
  ['triangle', true],
  ['balance-falls', false],
])('“why this works” promises a mean for balance on %s: %s', (name, isPromised) => {
  const [{ run }] = compile(`@instance ${name}\n@set algorithm=balance`);
  const script = readScript(source('why.md'));
  const said = JSON.stringify(
    range(21).map((tick) => explain(script, run, positionAt(tick, 'balance')).blocks),
  );
  expect(said.includes('text{value}')).toBe(isPromised);
  expect(said.includes('mean value is at least')).toBe(isPromised);
  expect(said.includes('no guarantee')).toBe(!isPromised);
});

test('“why this works” tosses no coin when both two-way draws hit one vertex', () => {
  const [{ run }] = compile('@set algorithm=two-way seed=9');
  const mentions = run.record.steps.map(({ arrival, selection }) => [
    selection.contenders.length,
    JSON.stringify(
      explain(readScript(source('why.md')), run, { arrival, phase: 'tournament' }).blocks,
    ).includes('fair coin'),
  ]);
  expect(new Set(mentions.map(String))).toEqual(new Set(['1,false', '2,true']));
});

test('values and answers follow the instance', () => {
  const lesson = (weight) =>
    compile(
      `\`\`\`instance\n{"offline":["a","b"],"online":[{"id":"x","weights":{"a":1,"b":${weight}}}]}\n\`\`\`\n@at x arrive\n$s = {{share b}}$\n@predict shares: Who?`,
    )[0].beats[0];
  expect(lesson(1).blocks).toEqual([
    { kind: 'paragraph', inlines: expect.arrayContaining([{ kind: 'math', text: 's = 0.5' }]) },
  ]);
  expect(lesson(1).prediction.options.map(({ isRight }) => isRight)).toEqual([true, true, false]);
  expect(lesson(9).prediction.options.map(({ isRight }) => isRight)).toEqual([false, true, false]);
});

test.each([
  ['@jump v1', /^Line 3: “jump” is not a directive/],
  ['text\n\n@at v9 arrive', /^Line 5: there is no arrival called “v9”/],
  ['@set algorithm=greedy\n@at v1 sample', /^Line 4: “sample” is not a phase of greedy/],
  ['one\ntwo {{nonsense}}', /^Line 4: “nonsense” is not a live value/],
  ['{{constructor}}', /^Line 3: “constructor” is not a live value/],
  ['{{process.exit(1)}}', /^Line 3: .* is not a live value/],
  ['{{beta}}', /^Line 3: nobody has arrived/],
  ['\n$$\nx +\n{{share z}}\n$$', /^Line 6: there is no offline vertex called “z”/],
  ['$\\frac{1}$', /^Line 3: this formula cannot be typeset/],
  ['so $\\alpha', /^Line 3: this \$ is never closed/],
  ['@highlight offers\ntext', /^Line 3: “offers” is not on screen/],
  ['```instance\n{"offline": [],\n"online": [}\n```', /^Line 5: it is not valid JSON/],
  ['one\n[x](term:nonsense)', /^Line 4: “nonsense” is not a term/],
  ['$\\term{share z}{s}$', /^Line 3: there is no offline vertex called “z”/],
  ['@pour 0.5', /^Line 3: @pour goes after/],
  ['@set algorithm=greedy\n@figure drop', /curves f and a, which greedy does not have/],
  ['@set m=9\n@set m=10\n@set m=11\n@set m=12', /^Line 6: A lesson has at most 3 choices/],
  ['@set algorithm=tracked\n@figure drop', /curves f and a, which tracked does not have/],
  ['@set m=99', /^Line 3: m must be/],
])('%j is refused with its line', (body, message) => {
  expect(() => compile(body)).toThrow(message);
});

test('HTML and links stay text, and a label cannot add to a formula', () => {
  const instance =
    '```instance\n{"offline":["a"],"online":[{"id":"}\\\\href{x}{y","weights":{"a":1}}]}\n```';
  const [{ blocks }] = compile(
    `${instance}\n@at end\n<script>alert(1)</script> [x](javascript:alert(1))\n\n$\{{arrival}}$`,
  )[0].beats;
  expect(blocks[0].inlines).toEqual([
    { kind: 'text', text: '<script>alert(1)</script> [x](javascript:alert(1))' },
  ]);
  expect(blocks[1].inlines[0].text).toBe('\\text{··href·x··y}');
});

test.each(ALGORITHMS)(
  '“why this works” has something to say at every position of any %s run',
  (algorithm) => {
    const script = readScript(source('why.md'));
    const property = fc.property(instances(3, 5), (instance) => {
      const [{ run }] = compile(
        `\`\`\`instance\n${writeOwnJson(instance)}\`\`\`\n@set algorithm=${algorithm}`,
      );
      for (const tick of range(frameAt(run, positionAt(0, algorithm)).lastTick + 1)) {
        const { blocks, lesson } = explain(script, run, positionAt(tick, algorithm));
        expect(blocks.length).toBeGreaterThan(0);
        expect(readdirSync('lessons')).toContain(`${lesson}.md`);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 12 });
  },
);

test('a lesson’s run draws as the stored one does, leaves the session alone, and keeps its progress', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const before = await lab.ask('snapshot');
  writeFileSync(join(folder, 'mine.md'), '# Mine\n## One\n@instance first-run\nText\n## Two\nMore');
  const { pages } = await lab.ask('lessonFile', { ticket: lab.ticketFor(join(folder, 'mine.md')) });
  for (const tick of range(31)) {
    expect(await lab.ask('frame', { scene: pages[0].scene, tick })).toEqual(
      await lab.ask('frame', { tick }),
    );
  }
  await lab.ask('lessonProgress', { id: '3-levels', progress: { page: 2, finished: [0, 1] } });
  expect(await lab.ask('snapshot')).toEqual(before);
  await lab.close();
  const lessons = await openLab(folder).ask('lessons');
  expect(lessons.find(({ id }) => id === '3-levels').progress).toEqual({
    page: 2,
    finished: [0, 1],
  });
});

test('a prediction of the winner follows the seed', () => {
  const rightAnswer = (seed) =>
    compile(
      `@set seed=${seed}\n@at v1 sample\n@predict winner: Who?`,
    )[0].beats[0].prediction.options.find(({ isRight }) => isRight).label;
  expect([8, 2, 4].map(rightAnswer)).toEqual(['a', 'b', 'c']);
});
