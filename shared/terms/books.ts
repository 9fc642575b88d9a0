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
  gamma: 'plain',
  level: 'plain',
  poured: 'plain',
  offer: 'vertex',
  reset: 'plain',
  // A whole step
  'delta-P': 'primal',
  'delta-D': 'plain',
  'delta-alpha': 'alpha',
  beta: 'beta',
  surplus: 'spare',
  // One level
  streak: 'plain',
  mixture: 'plain',
  'y-fall': 'primal',
  'alpha-fall': 'alpha',
  'beta-part': 'beta',
  spare: 'spare',
  cost: 'alpha',
  refund: 'beta',
  // Lemma 6.2
  room: 'beta',
  drop: 'alpha',
  rate: 'alpha',
  bound: 'plain',
  restarted: 'primal',
  continued: 'spare',
  discounted: 'primal',
} satisfies Record<string, TermColour>;
