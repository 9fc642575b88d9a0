import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import {
  foldInstance,
  oneLine,
  unfoldInstance,
  withVary,
} from '../../../shared/lessons/lesson-source.ts';
import { frameAt } from '../../../src-main/lab/frames/frame.ts';
import { askableAt } from '../../../src-main/lab/lessons/askable.ts';
import { buildLesson, plainText } from '../../../src-main/lab/lessons/build.ts';
import { blankForm, canAsk, KINDS, lackIn, questionLines, tokenOf } from './questions.ts';

function pageAt(directives, arrival) {
  const page = `# Mine\n## One\n${directives}\n`;
  const [run] = buildLesson('', page, true).scenes.values();
  const position = { arrival, phase: 'account' };
  const moment = { ...askableAt(run, position), frame: frameAt(run, position) };
  const add = (changes) => {
    const form = { ...blankForm(moment), ...changes };
    expect(lackIn(form, moment)).toBeNull();
    return buildLesson('', page + questionLines(form, moment).join('\n'), true).lesson;
  };
  return { moment, add };
}

const optionsOf = ({ values }, labels = ['One', 'Two']) =>
  labels.map((label, index) => ({ label, value: values[index]?.expression, isRight: index === 0 }));

test.each(ALGORITHMS)('every kind that is offered under %s can be added', (name) => {
  for (const arrival of [-1, 0, 4, 6]) {
    const { moment, add } = pageAt(`@set algorithm=${name} m=3`, arrival);
    for (const kind of KINDS.filter((kind) => canAsk(kind, moment))) {
      const [asked, told] = add({ kind, words: 'Well?', options: optionsOf(moment) }).pages[0]
        .beats;
      expect(asked.prediction.isAuthored).toBe(kind === 'choice' || kind === 'text');
      if (['shares', 'winner', 'number'].includes(kind)) expect(told.tick - asked.tick).toBe(1);
    }
  }
});

test('one moment of the tour offers every kind', () => {
  const { moment } = pageAt('@instance tour', 4);
  expect(KINDS.filter((kind) => !canAsk(kind, moment))).toEqual([]);
});

test('every listed value can be asked for and inserted, whatever its vertex is called', () => {
  const offline = ['two words', 'a: "b"', '{{x}}', '$5'];
  const weights = Object.fromEntries(offline.map((label, index) => [label, 4 + index / 4]));
  const json = JSON.stringify({ offline, online: [{ id: '$1: *x*', weights }] });
  const { moment, add } = pageAt(`\`\`\`instance\n${json}\n\`\`\``, 0);
  expect(new Set(moment.values.map(({ group }) => group)).size).toBe(2 + offline.length);
  for (const value of moment.values) {
    const words = `$${tokenOf(value)} or \`${tokenOf(value)}\`?`;
    const [asked] = questionsOf(add({ kind: 'number', value: value.expression, words }));
    expect(asked.target.finding).toBe(value.written);
    expect(plainText(asked.question)).toBe(`$${value.written} or \`${value.written}\`?`);
  }
});

test('what is typed in the form stays text', () => {
  const { moment, add } = pageAt('@instance tour', 4);
  const bits = [
    ...'@#:$\\{}`*_[]()>-+. \nx3',
    '{{beta}}',
    '$x$',
    '1. ',
    '[x]',
    '[a](term:y)',
    '```',
    ' {{',
  ];
  const typed = fc
    .array(fc.constantFrom(...bits), { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join(''))
    .filter((text) => oneLine(text) !== '');
  const property = fc.property(typed, fc.constantFrom('choice', 'largest'), (words, kind) => {
    const [asked] = questionsOf(add({ kind, words, options: optionsOf(moment, [words, 'Other']) }));
    expect(asked.question.map(({ kind, text }) => kind === 'text' && text).join('')).toBe(
      oneLine(words),
    );
    expect(asked.options[0].label).toBe(oneLine(words));
  });
  fc.assert(property, { seed: 20, numRuns: 400 });
});

test.each([
  [{ kind: 'text' }, /Write the question/],
  [{ kind: 'number', within: 'a bit' }, /tolerance/],
  [{ kind: 'breaks', ratio: '2' }, /from 0 to 1/],
  [{ kind: 'largest' }, /two options/],
  [
    {
      kind: 'choice',
      words: 'Well?',
      options: [{ label: 'A' }, { label: 'B' }, { label: ' ', isRight: true }],
    },
    /Tick/,
  ],
])('the form %j is not ready', (changes, lack) => {
  const { moment } = pageAt('@instance tour', 4);
  expect(lackIn({ ...blankForm(moment), ...changes }, moment)).toMatch(lack);
});

test('an instance is folded away and put back where it was', () => {
  const page = '## One\n@hide y\n```instance\n{"a": "$&"}\n```\n@set m=3\n@at end\nWords\n';
  const { shown, folded } = foldInstance(page);
  expect(shown).toBe('## One\n@at end\nWords\n');
  expect(unfoldInstance(shown, folded)).toBe(page);
});

test('the tick adds one @vary, and takes away any', () => {
  expect(withVary('# T\n## One\n@vary\nWords', true)).toBe('# T\n@vary\n## One\nWords');
  expect(withVary('# T\r\n@vary\r\n## One\r\n@vary', false)).toBe('# T\r\n## One\r\n');
});
