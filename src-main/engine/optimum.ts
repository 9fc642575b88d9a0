import FlatQueue from 'flatqueue';
import type { Edge, Instance } from '../../shared/run/instance.ts';
import { TieQueue, type TightGraph } from './tie-queue.ts';

const NOBODY = -1;
/** Less work than this is never worth a pass over the graph. */
const LEAST_WORK = 1000;

type Column = number[] | Int32Array | Float64Array;

/** How a search ends: at a free vertex, or with an arrival that gives up its partner. */
interface Ending {
  distance: number;
  vertex: number;
  quitter: number;
}

/**
 * The heaviest matching of the arrivals so far, by the Hungarian method on sparse lists. Each
 * arrival costs one shortest-path search, so the optimum of every prefix comes with the whole.
 */
export class OfflineOptimum {
  value = 0;
  /** Per arrival: its vertex, or −1. */
  readonly partners: number[] = [];
  readonly #partnerWeights: number[] = [];
  readonly #edges: (readonly Edge[])[] = [];
  #edgeCount = 0;

  // Per offline vertex. Prices are the LP's α; an arrival's β is its edge's weight less the price.
  readonly #price: Float64Array;
  readonly #owner: Int32Array;
  readonly #distance: Float64Array;
  readonly #reachedFrom: Int32Array;
  readonly #reachedWeight: Float64Array;
  readonly #settled: Uint8Array;
  readonly #queue = new FlatQueue<number>();
  readonly #ties: TieQueue;
  /** The edges scanned from tied vertices since the ties were last aimed. */
  #tieWork = 0;
  /** What `valueWith` has to put back. */
  #overwritten: [column: Column, index: number, old: number][] | null = null;

  constructor(offlineCount: number) {
    this.#price = new Float64Array(offlineCount);
    this.#owner = new Int32Array(offlineCount).fill(NOBODY);
    this.#distance = new Float64Array(offlineCount).fill(Infinity);
    this.#reachedFrom = new Int32Array(offlineCount);
    this.#reachedWeight = new Float64Array(offlineCount);
    this.#settled = new Uint8Array(offlineCount);
    this.#ties = new TieQueue(offlineCount);
  }

  add(edges: readonly Edge[]): void {
    this.#edgeCount += edges.length;
    this.#place(edges);

    // Aiming reads the whole graph, so it waits until the searches have cost as much.
    if (this.#tieWork > LEAST_WORK + this.#edgeCount + this.#owner.length) {
      this.#ties.aim(this.#tightGraph());
      this.#tieWork = 0;
    }
  }

  /** What the optimum would be after these arrivals. It leaves the matching as it is. */
  valueWith(arrivals: readonly (readonly Edge[])[]): number {
    const [before, count] = [this.value, this.#edges.length];
    this.#overwritten = [];
    for (const edges of arrivals) this.#place(edges);
    const after = this.value;
    for (const [column, index, old] of this.#overwritten.reverse()) column[index] = old;
    for (const list of [this.#edges, this.partners, this.#partnerWeights]) list.length = count;
    this.#overwritten = null;
    this.value = before;
    return after;
  }

  /** The weight of the vertex's edge in the optimal matching. */
  matchedWeight(vertex: number): number {
    const owner = this.#owner[vertex];
    return owner === NOBODY ? 0 : this.#partnerWeights[owner];
  }

  /** What the optimum would lose without this vertex. It leaves the matching as it is. */
  worthOf(vertex: number): number {
    // An arrival with one edge gains its weight less the vertex's worth, which is at most this.
    const weight = this.matchedWeight(vertex);
    const touched: number[] = [];
    const { distance } = this.#search(this.#edges.push([{ vertex, weight }]) - 1, touched);
    this.#edges.pop();
    for (const reached of touched) {
      this.#distance[reached] = Infinity;
      this.#settled[reached] = 0;
    }
    return weight + distance;
  }

  #place(edges: readonly Edge[]): void {
    const arrival = this.#edges.push(edges) - 1;
    this.partners.push(NOBODY);
    this.#partnerWeights.push(0);

    const touched: number[] = [];
    const ending = this.#search(arrival, touched);
    for (const vertex of touched) {
      const rise = ending.distance - this.#distance[vertex];
      if (this.#settled[vertex]) this.#write(this.#price, vertex, this.#price[vertex] + rise);
      this.#distance[vertex] = Infinity;
      this.#settled[vertex] = 0;
    }
    this.#augment(ending);
  }

  #write(column: Column, index: number, value: number): void {
    this.#overwritten?.push([column, index, column[index]]);
    column[index] = value;
  }

  /** Dijkstra's search over reduced costs. A distance is minus what the path would gain. */
  #search(root: number, touched: number[]): Ending {
    const ending = { distance: 0, vertex: NOBODY, quitter: root };
    let frontier = -Infinity;

    const scan = (arrival: number, quitDistance: number): void => {
      if (quitDistance < ending.distance) {
        Object.assign(ending, { distance: quitDistance, vertex: NOBODY, quitter: arrival });
      }
      for (const { vertex, weight } of this.#edges[arrival]) {
        const distance = Math.max(frontier, quitDistance + (this.#price[vertex] - weight));
        if (distance >= this.#distance[vertex] || distance >= ending.distance) continue;
        if (this.#distance[vertex] === Infinity) touched.push(vertex);
        this.#distance[vertex] = distance;
        this.#reachedFrom[vertex] = arrival;
        this.#reachedWeight[vertex] = weight;
        if (this.#owner[vertex] === NOBODY)
          Object.assign(ending, { distance, vertex, quitter: NOBODY });
        else if (distance === frontier) this.#ties.push(vertex);
        else this.#queue.push(vertex, distance);
      }
    };

    this.#queue.clear();
    this.#ties.clear();
    scan(root, 0);
    for (;;) {
      const tie = this.#ties.pop();
      const vertex = tie ?? this.#queue.pop();
      if (vertex === undefined) return ending;
      if (this.#settled[vertex]) continue;
      frontier = this.#distance[vertex];
      if (frontier >= ending.distance) return ending;
      this.#settled[vertex] = 1;
      const owner = this.#owner[vertex];
      if (tie !== undefined) this.#tieWork += this.#edges[owner].length;
      scan(owner, frontier + (this.#partnerWeights[owner] - this.#price[vertex]));
    }
  }

  /** The moves that cost nothing at the present prices. A goal is free, or its owner can quit at no cost. */
  #tightGraph(): TightGraph {
    const graph: TightGraph = { tails: [], heads: [], goals: [] };
    this.#owner.forEach((owner, tail) => {
      const beta = this.matchedWeight(tail) - this.#price[tail];
      if (owner === NOBODY || beta <= 0) {
        graph.goals.push(tail);
        return;
      }
      for (const { vertex: head, weight } of this.#edges[owner]) {
        if (head === tail || weight - this.#price[head] < beta) continue;
        graph.tails.push(tail);
        graph.heads.push(head);
      }
    });
    return graph;
  }

  #augment({ vertex, quitter }: Ending): void {
    let gain = 0;
    const rematch = (arrival: number, partner: number, weight: number): number => {
      const released = this.partners[arrival];
      gain += weight - this.#partnerWeights[arrival];
      this.#write(this.partners, arrival, partner);
      this.#write(this.#partnerWeights, arrival, weight);
      return released;
    };
    let free = quitter === NOBODY ? vertex : rematch(quitter, NOBODY, 0);
    while (free !== NOBODY) {
      const arrival = this.#reachedFrom[free];
      this.#write(this.#owner, free, arrival);
      free = rematch(arrival, free, this.#reachedWeight[free]);
    }
    this.value += gain;
  }
}

export function optimumOf({ offline, online }: Instance): number {
  const optimum = new OfflineOptimum(offline.length);
  for (const { edges } of online) optimum.add(edges);
  return optimum.value;
}
