import type { TermColour } from './colours.ts';

/** The marks of the graph, of the Arrive and Match figures, and of the slack table. */
export const GRAPH_TERMS = {
  weight: 'vertex',
  opening: 'vertex',
} satisfies Record<string, TermColour>;
