import { expect, test } from 'vitest';
import { texOptions } from './terms.ts';
import { checkTex } from './tex-limits.ts';

const check = (tex) => checkTex(tex, { displayMode: true, ...texOptions() });
const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;
const LONG = 'x'.repeat(2000);

test.each([
  ['a long macro, used often', `\\def\\a{${LONG}}${'\\a'.repeat(900)}`, /macros/],
  ['the same under another name', `\\def\\a{${LONG}}\\let\\b\\a${'\\b'.repeat(900)}`, /macros/],
  ['a doubled argument', `\\def\\a#1{#1#1}${nested('\\a{', '}', 30)}`, /macros/],
  ['an argument, used often', `\\newcommand\\a[1]{${'#1'.repeat(3000)}}\\a{${LONG}}`, /macros/],
  [
    'a macro that doubles itself',
    `\\def\\a{xx}${'\\edef\\a{\\a\\a}'.repeat(40)}\\a`,
    /macros|many/,
  ],
  ['a long bar', `\\bra@ket{}{${LONG}}{}{}{${'|'.repeat(900)}}`, /macros/],
  ['unused columns', '\\begin{alignedat}{999999999}x\\end{alignedat}', /99 columns/],
  ['columns from a macro', '\\def\\n{99999}\\begin{alignat}{\\n\\n}x\\end{alignat}', /99 columns/],
  ['deep braces', nested('{', '}', 4000), /nested/],
  ['deep fractions', nested('\\frac1{', '}', 100), /nested/],
  ['depth without braces', `${'\\bf '.repeat(200)}x`, /nested/],
  ['sheer length', 'x'.repeat(10_001), /characters/],
])('%s is refused', (_, tex, message) => {
  expect(() => check(tex)).toThrow(message);
});

test.each([
  '\\def\\half#1{\\frac{#1}{2}}\\half{a}+\\half{b}+\\half{\\half{c}}',
  '\\newcommand{\\E}{\\mathbb{E}}\\E[X]\\;\\iff\\;\\Set{x | x \\ne 0}',
  '\\begin{alignedat}{2}10&x+&3&y=200\\\\3&x+&13&y=4\\end{alignedat}\\tag{1}',
  '\\begin{cases}\\alpha&1\\end{cases}',
  '\\;',
  '\\colon',
  '≠',
  '…',
  '\\term{beta}{\\term{y}{y}+1}',
  nested('\\frac1{1+', '}', 20),
])('%s is typeset', (tex) => {
  expect(() => check(tex)).not.toThrow();
});
