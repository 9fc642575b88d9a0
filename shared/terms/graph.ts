import type { TermColour } from './colours.ts';

/** The marks of the graph, of the Arrive and Match figures, and of the slack table. */
export const GRAPH_TERMS = {
  offline: 'vertex',
  online: 'plain',
  weight: 'vertex',
  needed: 'plain',
  opening: 'vertex',
  held: 'vertex',
  gain: 'vertex',
  slack: 'spare',
  claim: 'plain',
} satisfies Record<string, TermColour>;
