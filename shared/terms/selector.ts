import type { TermColour } from './colours.ts';

/** The marks of a selector's round, and of the plots of its theory. */
export const SELECTOR_TERMS = {
  // A round.
  draw: 'vertex',
  multiset: 'plain',
  entry: 'vertex',
  desired: 'vertex',
  'strength-law': 'vertex',
  strength: 'vertex',
  'win-chance': 'vertex',
  // A win sequence.
  charge: 'beta',
  score: 'plain',
  W: 'primal',
  'mean-entry': 'plain',
  correlation: 'primal',
  'odd-witness': 'primal',
  'even-witness': 'alpha',
  // The tournament's tables.
  rank: 'beta',
  supply: 'credit',
  demand: 'alpha',
  threshold: 'plain',
  'rank-alone': 'alpha',
  'rank-mixed': 'credit',
  // The bounds on losing, and the ratio.
  product: 'beta',
  F: 'primal',
  f: 'primal',
  a: 'alpha',
  independent: 'plain',
  perfect: 'credit',
  count: 'beta',
  'lost-area': 'primal',
  'won-area': 'credit',
  'formula-ratio': 'primal',
  'draw-count': 'plain',
  'most-draws': 'credit',
  'triangle-room': 'credit',
  // A gap.
  counted: 'primal',
  gap: 'alpha',
  drawn: 'plain',
  cut: 'beta',
  joined: 'credit',
  split: 'alpha',
  'gap-bound': 'primal',
  'true-chance': 'plain',
  // Pairs.
  'pair-rule': 'primal',
  'pair-ceiling': 'alpha',
  'puzzle-ceiling': 'beta',
  multiway: 'credit',
  'makes-up': 'beta',
  'early-miss': 'primal',
  'late-miss': 'alpha',
  // The ladder of ratios.
  tracked: 'beta',
  'vertex-weighted': 'alpha',
  cited: 'plain',
  limit: 'plain',
} satisfies Record<string, TermColour>;
