import type { TermColour } from './colours.ts';

/** The marks of a selector's round, and of the plots of its theory. */
export const SELECTOR_TERMS = {
  f: 'primal',
  a: 'alpha',
} satisfies Record<string, TermColour>;
