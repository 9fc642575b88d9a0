export interface Edge {
  /** Index into `Instance.offline`. */
  vertex: number;
  weight: number;
}

export interface Arrival {
  label: string;
  /** Positive weights only, in rising order of vertex. */
  edges: Edge[];
}

export interface Instance {
  offline: string[];
  online: Arrival[];
}

export interface Counts {
  offline: number;
  online: number;
  edges: number;
}

export function countsOf({ offline, online }: Instance): Counts {
  return {
    offline: offline.length,
    online: online.length,
    edges: online.reduce((total, { edges }) => total + edges.length, 0),
  };
}

/** 0 where there is no edge, as in the paper. */
export function weightOf(edges: readonly Edge[], vertex: number): number {
  return edges.find((edge) => edge.vertex === vertex)?.weight ?? 0;
}

/** Whether all the edges of each offline vertex have one weight. */
export function isVertexWeighted({ offline, online }: Instance): boolean {
  const weights = new Float64Array(offline.length);
  return online.every(({ edges }) =>
    edges.every(({ vertex, weight }) => (weights[vertex] ||= weight) === weight),
  );
}
