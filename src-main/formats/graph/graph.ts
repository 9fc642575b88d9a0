import type { LabError } from '../../../shared/basics/errors.ts';
import type { Format } from '../../../shared/sessions/import.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { quoted } from '../../../shared/run/words.ts';
import { refuse, tooMany } from '../builder.ts';
import { NodeAttributes } from './attributes.ts';
import { EdgeWeights } from './weights.ts';

const MOST_NODES = 2 * LIMITS.verticesPerSide;

/** Turns the place of a node or an edge, which in most formats is its line, into a refusal. */
type RefusalAt = Record<'node' | 'edge', (place: number, cause: string) => LabError>;

/** A graph as its file has it, before it has sides. Nodes and edges are numbered from 0. */
export class Graph {
  readonly format: Format;
  /** Undefined if the file does not say. */
  isDirected: boolean | undefined = false;
  /** Where the format itself gives the sides. */
  stated?: { isOnline: boolean[]; offline: string; online: string };
  readonly labels: string[] = [];
  readonly attributes = new NodeAttributes();
  readonly tails: number[] = [];
  readonly heads: number[] = [];
  readonly weights = new EdgeWeights();

  readonly #refusalAt: RefusalAt;
  readonly #nodePlaces: number[] = [];
  readonly #edgePlaces: number[] = [];
  /** The ends of every edge that has a weight, each pair as one number. */
  #pairs = new Float64Array(1024);
  #pairCount = 0;

  constructor(format: Format, refusalAt: RefusalAt = { node: refuse, edge: refuse }) {
    this.format = format;
    this.#refusalAt = refusalAt;
  }

  addNode(label: string, place: number): number {
    if (this.labels.length === MOST_NODES)
      throw tooMany('vertices on one side', LIMITS.verticesPerSide);
    this.#nodePlaces.push(place);
    return this.labels.push(label) - 1;
  }

  setAttribute(node: number, name: string, value: unknown): void {
    if (!this.attributes.set(node, name, value) && name === 'bipartite')
      throw this.refuseNode(node, '"bipartite" must be 0 or 1.');
  }

  /** Until `endEdge`, the caller passes this edge's fields to `weights`. */
  beginEdge(tail: number, head: number, place: number): void {
    this.tails.push(tail);
    this.heads.push(head);
    this.#edgePlaces.push(place);
  }

  endEdge(): void {
    if (!this.weights.endEdge()) return;
    const tail = this.tails[this.tails.length - 1];
    const head = this.heads[this.heads.length - 1];
    if (this.#pairCount === this.#pairs.length) this.#checkPairs();
    this.#pairs[this.#pairCount++] = Math.min(tail, head) * MOST_NODES + Math.max(tail, head);
  }

  addEdge(tail: number, head: number, place: number, weight?: string): void {
    this.beginEdge(tail, head, place);
    if (weight !== undefined) this.weights.set('weight', weight);
    this.endEdge();
  }

  refuseNode(node: number, cause: string): LabError {
    return this.#refusalAt.node(this.#nodePlaces[node], cause);
  }

  refuseEdge(edge: number, cause: string): LabError {
    return this.#refusalAt.edge(this.#edgePlaces[edge], cause);
  }

  name(node: number): string {
    return quoted(this.labels[node]);
  }

  /** Removes repeated pairs, and refuses the file early if the edges are still past the limit. */
  #checkPairs(): void {
    if (this.#pairCount > LIMITS.edges) {
      const distinct = this.#pairs
        .sort()
        .filter((pair, at, all) => at === 0 || pair !== all[at - 1]);
      if (distinct.length > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
      this.#pairs = distinct;
      this.#pairCount = distinct.length;
    }
    const room = new Float64Array(this.#pairCount + LIMITS.edges);
    room.set(this.#pairs);
    this.#pairs = room;
  }
}
