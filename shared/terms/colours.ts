/** What a term is coloured by: its role in the proof, or the vertex that it belongs to. */
export type TermColour = 'primal' | 'alpha' | 'beta' | 'spare' | 'plain' | 'vertex';
