import { expect, test } from 'vitest';
import { compileLesson } from './compile.ts';
import { readScript } from './script.ts';

const compile = (body) => compileLesson(readScript(`# Title\n## Page\n${body}\nText`));
const GREEDY_GAP = '@instance gap\n@set algorithm=greedy\n@at end';

test.each([
  '{{P}} > {{D}} >= {{gamma-OPT}}',
  '{{D}}<{{OPT}}',
  '{{share a}} ≤ 1',
  '{{offer a}} = {{beta}}',
  '{{dummy-share}} = 0',
  '{{correlation 1}} < −0.01',
  '{{winner}} != {{arrival}}',
])('@check %s holds', (comparison) => {
  expect(compile(`@at v5 account\n@check ${comparison}`)[0].beats[0].blocks).toHaveLength(1);
});

test.each([
  [
    `${GREEDY_GAP}\n@check {{D}} < {{OPT}}`,
    /^Line 6: the check \{\{D\}\} < \{\{OPT\}\} fails: the two sides are 18 and 18/,
  ],
  ['@at end\n@check {{D}} < {{P}} < 1', /^Line 4: the check \{\{P\}\} < 1 fails/],
  ['@at v5 account\n@check {{offer a}} < {{beta}}', /^Line 4: the check/],
  ['@at v5 account\n@check {{offer a}} > {{beta}}', /^Line 4: the check/],
  ['@at end\n@check {{winner}} < 3', /^Line 4: the check/],
  ['@check {{P}}', /^Line 3: @check compares/],
  ['@check 1 + 1', /^Line 3: @check compares/],
  ['@check 1 constructor 1', /^Line 3: @check compares/],
  ['@check P < 1', /^Line 3: “P” is neither/],
  ['@check {{nonsense}} < 1', /^Line 3: “nonsense” is not a live value/],
])('%j is refused with its line', (body, message) => {
  expect(() => compile(body)).toThrow(message);
});
