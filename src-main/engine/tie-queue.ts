import FlatQueue from 'flatqueue';

/** A directed graph whose arc k leads from `tails[k]` to `heads[k]`, and the nodes that end a search. */
export interface TightGraph {
  tails: number[];
  heads: number[];
  goals: number[];
}

/** For each node, the fewest arcs on a path to a goal, or Infinity. */
function hopsToGoals({ tails, heads, goals }: TightGraph, nodeCount: number): Float32Array {
  // The arcs into each node, as linked lists.
  const firstArc = new Int32Array(nodeCount).fill(-1);
  const nextArc = new Int32Array(heads.length);
  heads.forEach((head, arc) => {
    nextArc[arc] = firstArc[head];
    firstArc[head] = arc;
  });

  const hops = new Float32Array(nodeCount).fill(Infinity);
  for (const goal of goals) hops[goal] = 0;
  const reached = [...goals];
  for (const node of reached) {
    for (let arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
      if (hops[tails[arc]] < Infinity) continue;
      hops[tails[arc]] = hops[node] + 1;
      reached.push(tails[arc]);
    }
  }
  return hops;
}

/**
 * The vertices that a shortest-path search finds at the same distance. Any order of them gives the
 * right answer, but with equal weights a blind order visits much of the graph for each arrival.
 * They leave first in, first out until `aim` is called, and then the nearest to a goal goes first.
 */
export class TieQueue {
  readonly #vertexCount: number;
  readonly #queue = new FlatQueue<number>();
  #hops: Float32Array | null = null;
  #pushes = 0;

  constructor(vertexCount: number) {
    this.#vertexCount = vertexCount;
  }

  aim(graph: TightGraph): void {
    this.#hops = hopsToGoals(graph, this.#vertexCount);
  }

  push(vertex: number): void {
    this.#queue.push(vertex, (this.#hops?.[vertex] ?? 0) + this.#pushes++ / 2 ** 32);
  }

  pop(): number | undefined {
    const vertex = this.#queue.pop();
    // The search will use up the goal near this vertex, so later ones should try others first.
    if (vertex !== undefined && this.#hops) this.#hops[vertex]++;
    return vertex;
  }

  clear(): void {
    this.#queue.clear();
    this.#pushes = 0;
  }
}
