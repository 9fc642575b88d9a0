import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import { toleranceInWords } from '../../../shared/lessons/tolerance.ts';
import { buildLesson, plainText } from './build.ts';

const build = (body) => buildLesson('', `# Mine\n## One\n@at v5 arrive\n${body}`, true).lesson;
const choice = (...options) =>
  `@predict choice: Which?\n${options.map((option) => `@option ${option}`).join('\n')}`;
const largest = (first, second) =>
  `@predict largest: Which?\n@option One {{${first}}}\n@option Two {{${second}}}`;

test.each([
  ['1-greedy.md', '30985a50b4399960'],
  ['3-levels.md', 'a10ffd536542fa4f'],
  ['5-accounting.md', '99b0397152ea21f9'],
])('the released %s keeps its version', (name, version) => {
  const source = readFileSync(`fixtures/lessons/format-1/${name}`, 'utf8');
  expect(buildLesson('', source, true).lesson.version).toBe(version);
});

test('a question with prices reads as typed, and keeps the version of its released answer files', () => {
  const lesson = build('@predict number {{beta}}: They bid $3 and $5. How high?');
  expect(plainText(questionsOf(lesson)[0].question)).toBe('They bid $3 and $5. How high?');
  expect(lesson.version).toBe('e30abb9b85437f6d');
});

test.each([
  ['the author’s right option', choice('[x] A', '[ ] B'), choice('[ ] A', '[x] B')],
  ['the run’s right option', largest('P', 'OPT'), largest('OPT', 'P')],
  [
    'the right number',
    '@predict number {{P}} within 1: So?',
    '@predict number {{OPT}} within 1: So?',
  ],
  ['the tolerance', '@predict number {{P}} within 1: So?', '@predict number {{P}} within 2: So?'],
])('the version and the print follow %s', (_, ...bodies) => {
  const [one, other] = bodies.map(build);
  expect(one.version).not.toBe(other.version);
  expect(one.prints[0].substance).not.toBe(other.prints[0].substance);
});

test.each([choice('[x] One', '[ ] Two'), largest('P', 'OPT'), '@predict number {{P}}: Which?'])(
  'rewording %j leaves its substance alone',
  (body) => {
    const [one, other] = [body, body.replace('Which', 'What').replace('One', 'First')].map(build);
    expect(one.prints[0].wording).not.toBe(other.prints[0].wording);
    expect(one.prints[0].substance).toBe(other.prints[0].substance);
  },
);

test('an author’s choice takes several answers only if several are right', () => {
  const asked = (...options) => questionsOf(build(choice(...options)))[0];
  expect(asked('[ ] A', '[x] B')).toMatchObject({ isAuthored: true, isMultiple: false });
  expect(asked('[X] A', '[] B', '[x] C')).toMatchObject({
    isMultiple: true,
    options: [{ isRight: true }, { isRight: false }, { isRight: true }],
  });
});

test.each([
  [choice('[ ] A', '[ ] B'), /^Line 4: no option is right/],
  [choice('[x] A'), /^Line 4: .*fewer than two/],
  [choice('[x] A', 'B'), /^Line 6: an option is/],
  [choice('[x] A', '[ ] A'), /^Line 4: two options read “A”/],
  ['@vary 12', /^Line 4: @vary stands alone/],
])('%j is refused', (body, message) => {
  expect(() => build(body)).toThrow(message);
});

test.each([
  ['', '1%'],
  [' within 2.5%', '2.5%'],
  [' within 0.05', '0.05'],
])('the tolerance %j is told as %s', (within, words) => {
  const [{ target }] = questionsOf(build(`@predict number {{OPT}}${within}: So?`));
  expect(toleranceInWords(target)).toBe(words);
});

test.each([
  ['bid $3 and $5', 'bid $3 and $5'],
  ['costs $5', 'costs $5'],
  ['$5-$6, $7 or US$8.50', '$5-$6, $7 or US$8.50'],
  ['5 $ or 6 $', '5 $ or 6 $'],
  ['$ 3 and $ 5', '$ 3 and $ 5'],
  ['$3 for my_ad and $5', '$3 for my_ad and $5'],
  ['bid ${{weight a}} and ${{weight d}}', 'bid $7 and $2'],
  ['costs $5, so $x$ rises', 'costs $5, so <x> rises'],
  ['$3$ and $5$', '<3> and <5>'],
  ['$ x + 1 $, $2x $, $ 2 - y $ and $x$2', '< x + 1 >, <2x >, < 2 - y > and <x>2'],
])('%j reads %j', (typed, read) => {
  const [{ inlines }] = build(typed).pages[0].beats[0].blocks;
  expect(inlines.map(({ kind, text }) => (kind === 'math' ? `<${text}>` : text)).join('')).toBe(
    read,
  );
});
