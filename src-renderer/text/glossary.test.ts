import { expect, test } from 'vitest';
import { explainSymbols } from './glossary.ts';

const symbolsIn = (tex) => explainSymbols(tex)?.match(/^[^:]+/gm) ?? [];

test.each([
  ['\\Delta P', ['P', 'Δ']],
  ['\\Delta^2 F(n)', ['ΔF(n)', 'n', 'F(n)']],
  ['\\mathbb{E}[F(N)]', ['N', 'F(n)']],
  ['\\text{entry}_k', ['k']],
  ['y_k', ['k']],
  ['\\mathcal F(S)', []],
])('%s is explained by %j', (tex, symbols) => {
  expect(symbolsIn(tex)).toEqual(symbols);
});
