/**
 * What a term is coloured by: its role in the proof, or the vertex that it belongs to. A mark of
 * a `lane` belongs to a vertex too, but is drawn plain.
 */
export type TermColour =
  'lane' | 'primal' | 'alpha' | 'beta' | 'credit' | 'spare' | 'plain' | 'vertex';
