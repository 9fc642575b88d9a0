export const NOBODY = -1;

/** For each offline vertex, its arrival (or NOBODY) and the weight of that edge (or 0). */
export interface Matching {
  arrival: Int32Array;
  weight: Float64Array;
}

const ROUNDING = 1e-12;

function verticesByArrival({ arrival }: Matching): Map<number, number> {
  const vertices = new Map(Array.from(arrival, (own, vertex) => [own, vertex]));
  vertices.delete(NOBODY);
  return vertices;
}

/**
 * Two matchings differ by alternating paths and cycles. Where the run's half of one weighs as much
 * as the optimum's, it is just as optimal and takes its place: a tie is then never shown as a loss.
 */
export function nearestOptimum(optimal: Matching, held: Matching): Matching {
  const nearest = { arrival: optimal.arrival.slice(), weight: optimal.weight.slice() };
  const [holder, optimalHolder] = [held, optimal].map(verticesByArrival);
  const isSeen = new Uint8Array(held.weight.length);

  for (const start of isSeen.keys()) {
    if (isSeen[start]) continue;
    const linked = [start];
    isSeen[start] = 1;
    let [loss, scale] = [0, 0];
    for (const vertex of linked) {
      const own = optimal.weight[vertex] - held.weight[vertex];
      loss += own;
      scale += Math.abs(own);
      const next = [holder.get(optimal.arrival[vertex]), optimalHolder.get(held.arrival[vertex])];
      for (const other of next) {
        if (other === undefined || isSeen[other]) continue;
        isSeen[other] = 1;
        linked.push(other);
      }
    }
    if (loss > ROUNDING * scale) continue;
    for (const vertex of linked) {
      nearest.arrival[vertex] = held.arrival[vertex];
      nearest.weight[vertex] = held.weight[vertex];
    }
  }
  return nearest;
}
