export const FAMILIES = ['random', 'triangular', 'vertex-weighted'] as const;
export type Family = (typeof FAMILIES)[number];

export const FAMILY_NAMES: Record<Family, string> = {
  random: 'Random',
  triangular: 'Triangular',
  'vertex-weighted': 'Vertex-weighted',
};

/** A seeded instance. The triangular family is square, and takes its size from `offline`. */
export interface Recipe {
  family: Family;
  offline: number;
  online: number;
  /** Neighbours per arrival. */
  degree: number;
  seed: number;
}

export interface ExampleInfo {
  name: string;
  title: string;
  watch: string;
}
