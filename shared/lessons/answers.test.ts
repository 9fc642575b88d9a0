import { expect, test } from 'vitest';
import { answersAsText, answersInText } from './answer-file.ts';
import { scoreOf, verdictOn } from './answers.ts';

const choice = (isMultiple, ...rights) => ({
  key: 'q1',
  kind: 'choice',
  isMultiple,
  options: rights.map((isRight) => ({ isRight })),
});
const chosen = (...chosen) => ({ kind: 'choice', chosen });
const marks = (question, answer) => scoreOf([question], { q1: answer }).score;

test('of several options, only exactly the right ones earn the mark', () => {
  const question = choice(true, true, false, true);
  const tries = [[0, 2], [0, 1, 2], [0], [1], []];
  expect(tries.map((one) => marks(question, chosen(...one)))).toEqual([1, 0, 0, 0, 0]);
  expect(marks(choice(true, false, false), chosen())).toBe(1);
});

test('a single choice earns its mark only alone, even where two options tie', () => {
  const question = choice(false, true, true, false);
  const tries = [[0], [1], [0, 1], [0, 2], [0, 1, 2], [2], []];
  expect(tries.map((one) => marks(question, chosen(...one)))).toEqual([1, 1, 0, 0, 0, 0, 0]);
});

test('a number must be within the tolerance on both sides', () => {
  const question = {
    key: 'q1',
    kind: 'number',
    options: [],
    target: { value: 1.1, tolerance: 0.2 },
  };
  const tries = [-1.1, 0, 0.899, 0.9, 1.1, 1.3, 1.301, 99];
  expect(tries.map((value) => marks(question, { kind: 'number', value }))).toEqual([
    0, 0, 0, 1, 1, 1, 0, 0,
  ]);
});

test('an answer that was shown, or is of another kind, has no verdict', () => {
  const question = choice(true, false, false);
  for (const answer of [{ kind: 'shown' }, { kind: 'number', value: 0 }, undefined])
    expect(verdictOn(question, answer)).toBeNull();
});

test('answers copied as text survive an editor that breaks lines and pads spaces', () => {
  const file = {
    ocsLabAnswers: 1,
    student: '"Żółć" 東京 🙂',
    answers: { q1: { kind: 'text', text: 'a\n'.repeat(99) } },
  };
  const pasted = `Here it is:\r\n${answersAsText(file).replaceAll(' ', '\u00a0\r\n')}\r\nThanks`;
  expect(answersInText(pasted).map((json) => JSON.parse(json))).toEqual([file]);
});
