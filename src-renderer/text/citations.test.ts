import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { splitAtCitations, STATEMENTS } from './citations.ts';
import { splitAtFormulas } from './formulas.ts';

const cited = (text) => splitAtCitations(text).flatMap(({ cites }) => cites ?? []);

test.each([
  ['By (16), and as a falls (17).', ['(16)', '(17)']],
  ['(26) says so (Lemma\n7.12).', ['(26)', 'Lemma 7.12']],
  ['Lemmas 6.2 and 6.5, and 3 more', ['Lemma 6.2', 'Lemma 6.5']],
  ['Theorems 2, 4 and 6.', ['Theorem 2', 'Theorem 4', 'Theorem 6']],
  ['Fact 6.1. Remark 3 and 4 others', ['Fact 6.1', 'Remark 3']],
  ['by (4) we get the ratio (1).', ['(4)', '(1)']],
  ['F is log-concave', ['Log-concave']],
  ['(8) fails', ['(8)']],
  ['f(1), F(16), f′(5) and (0.5)(2)', []],
  ['(1) sort, (2) pour, (3) draw, (4) match and (5) add up, by (5)', ['(5)']],
  ['(3) match it', []],
  ['(7) Then match it', []],
])('%j cites %j', (text, names) => {
  expect(cited(text)).toEqual(names);
  expect(splitAtCitations(text).reduce((whole, part) => whole + part.text, '')).toBe(text);
});

test.each(readdirSync('lessons', { recursive: true }).filter((name) => name.endsWith('.md')))(
  'everything that %s cites has a statement',
  (name) => {
    const prose = readFileSync(`lessons/${name}`, 'utf8').replace(/\$\$[^$]+\$\$|\$[^$]+\$/g, 'x');
    expect(cited(prose).filter((citation) => !STATEMENTS.has(citation))).toEqual([]);
  },
);

test('every statement is typeset, can be cited, and cites only others that exist', () => {
  for (const [name, { text }] of STATEMENTS) {
    const words = splitAtFormulas(text)
      .map((passage) => (passage.kind === 'text' ? passage.text : 'x'))
      .join('');
    expect(words, name).not.toMatch(/[$\\_^]/);
    expect(cited(`See ${name}.`)).toEqual([name]);
    expect(cited(words).filter((citation) => !STATEMENTS.has(citation))).toEqual([]);
  }
});
