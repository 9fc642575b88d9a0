import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../shared/arrays.ts';
import { positionAt } from '../../../shared/position.ts';
import { ALGORITHMS } from '../../../shared/settings.ts';
import { instances } from '../../engine/testing/instances.ts';
import { writeOwnJson } from '../../formats/json/own.ts';
import { frameAt } from '../frames/frame.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { compileLesson } from './compile.ts';
import { explain } from './explain.ts';
import { readScript } from './script.ts';
import { VALUE_NAMES } from './values.ts';

const source = (name) => readFileSync(`lessons/${name}`, 'utf8');
const compile = (body) => compileLesson(readScript(`# Title\n## Page\n${body}`));

test.each(readdirSync('lessons').filter((name) => /^\d/.test(name)))(
  '%s asks for a prediction, and types in no result',
  (name) => {
    const beats = compileLesson(readScript(source(name))).flatMap((page) => page.beats);
    expect(beats.some(({ prediction }) => prediction?.options.some(({ isRight }) => isRight))).toBe(
      true,
    );
    expect(
      beats.filter(({ highlights, blocks }) => highlights.length === 0 || blocks.length === 0),
    ).toEqual([]);

    // A decimal may only cite the paper, or be an input that is also given to the engine.
    const inputs = source(name)
      .match(/\{\{[^}]*\}\}|@predict [^:]*:|@set .*/g)
      .join(' ');
    const prose = source(name).replace(
      /```[^]*?```|\{\{[^}]*\}\}|(Lemma|Section|Fact|Proposition)s? [\d.]+( and [\d.]+)?/g,
      '',
    );
    expect((prose.match(/\d+\.\d+/g) ?? []).filter((decimal) => !inputs.includes(decimal))).toEqual(
      [],
    );
  },
);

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
  ['costs $5', /^Line 3: this \$ is never closed/],
  ['@highlight offers\ntext', /^Line 3: “offers” is not on screen/],
  ['```instance\n{"offline": [],\n"online": [}\n```', /^Line 5: it is not valid JSON/],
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
  writeFileSync(join(folder, 'mine.md'), '# Mine\n## One\n@instance tour\nText\n## Two\nMore');
  const { pages } = await lab.ask('lessonFile', { ticket: lab.ticketFor(join(folder, 'mine.md')) });
  for (const tick of range(43)) {
    expect(await lab.ask('frame', { scene: pages[0].scene, tick })).toEqual(
      await lab.ask('frame', { tick }),
    );
  }
  await lab.ask('lessonProgress', { id: '3-levels', progress: { page: 2, finished: [0, 1] } });
  expect(await lab.ask('snapshot')).toEqual(before);
  await lab.close();
  expect((await openLab(folder).ask('lessons'))[2].progress).toEqual({ page: 2, finished: [0, 1] });
});

test('the manual names every live value', () => {
  const manual = readFileSync('docs/teaching.md', 'utf8');
  expect(VALUE_NAMES.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('a prediction of the winner follows the seed', () => {
  const rightAnswer = (seed) =>
    compile(
      `@set seed=${seed}\n@at v1 sample\n@predict winner: Who?`,
    )[0].beats[0].prediction.options.find(({ isRight }) => isRight).label;
  expect([8, 2, 4].map(rightAnswer)).toEqual(['a', 'b', 'c']);
});
