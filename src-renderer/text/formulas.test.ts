import { expect, test } from 'vitest';
import { splitAtFormulas, spoken } from './formulas.ts';

const formulasIn = (text) =>
  splitAtFormulas(text).flatMap((passage) => (passage.kind === 'text' ? [] : passage.text));

test.each([
  ['So $\\beta_j$ is $0$.', ['\\beta_j', '0']],
  ['costs $5, so $x$ rises', ['x']],
  ['$ \\alpha_i $ and $$\nP \\ge D\n$$', [' \\alpha_i ', '\nP \\ge D\n']],
])('%j has the formulas %j', (text, formulas) => {
  expect(formulasIn(text)).toEqual(formulas);
});

test.each([
  'costs $5 and $6',
  '$5-$6',
  '5 $ or 6 $',
  '\\$x\\$',
  '$\\frac{1}$',
  '$\\href{x}{y}$',
  '$\\def\\x{\\x\\x}\\x$',
  `$\\def\\a#1{#1#1#1#1}${'\\a{'.repeat(12)}x${'}'.repeat(12)}$`,
  `$${'{'.repeat(70)}x${'}'.repeat(70)}$`,
  '<b>bold</b>',
])('%j stays as it was typed', (text) => {
  expect(splitAtFormulas(text)).toEqual([{ kind: 'text', text }]);
});

test('a screen reader gets no TeX', () => {
  expect(spoken('$\\alpha_{i}$ costs $5')).toBe('alpha i costs $5');
});
