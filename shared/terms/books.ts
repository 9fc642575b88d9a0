import type { TermColour } from './colours.ts';

/** The marks of the lanes, the ledger, the pour and Lemma 6.5. */
export const BOOK_TERMS = {
  y: 'vertex',
  'alpha-at': 'vertex',
  primal: 'vertex',
  alpha: 'vertex',
  share: 'vertex',
  P: 'primal',
  D: 'alpha',
  'gamma-OPT': 'plain',
  OPT: 'plain',
  value: 'plain',
} satisfies Record<string, TermColour>;
