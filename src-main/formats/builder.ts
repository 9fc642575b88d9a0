import { LabError } from '../../shared/basics/errors.ts';
import type { Arrival, Edge, Instance } from '../../shared/run/instance.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { grouped, plural, quoted } from '../../shared/run/words.ts';
import { EdgeStore } from './edge-store.ts';

export function refuse(line: number, cause: string): LabError {
  return new LabError(`Line ${line}: ${cause}`);
}

export function tooMany(what: string, limit: number): LabError {
  return new LabError(`It has more than ${grouped(limit)} ${what}, which is the limit.`);
}

export const isPastLimit = ({ message }: LabError): boolean =>
  message.endsWith('which is the limit.');

/** Why a weight cannot be used, or null if it can. Zero and negative ones mean "no edge". */
export function weightFault(weight: number, written: string): string | null {
  if (!Number.isFinite(weight)) return `the weight ${quoted(written)} is not a finite number.`;
  if (weight > LIMITS.weight) return `the weight ${quoted(written)} is above the limit of 1e100.`;
  return null;
}

export function describeDropped(kind: string, count: number): string {
  const spellings = kind === 'missing' ? ' (NA, nan, -inf or a dash)' : '';
  return `Dropped ${plural(count, `${kind} weight`)}${spellings}: no edge there.`;
}

/** One side's labels, numbered in order of first appearance. */
export class Side {
  readonly labels: string[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #limit: number;
  #latest = 0;

  constructor(limit: number = LIMITS.verticesPerSide) {
    this.#limit = limit;
  }

  has(label: string): boolean {
    return this.#numbers.has(label);
  }

  add(label: string): number {
    // A sorted list repeats one side's label line after line.
    if (label === this.labels[this.#latest]) return this.#latest;
    const known = this.#numbers.get(label);
    if (known !== undefined) return (this.#latest = known);
    if (this.labels.length === this.#limit) {
      throw tooMany('vertices on one side', LIMITS.verticesPerSide);
    }
    this.#numbers.set(label, this.labels.length);
    return (this.#latest = this.labels.push(label) - 1);
  }

  /** Adds the labels 1 … count. */
  addNumbered(count: number): void {
    for (let label = 1; label <= count; label++) this.add(String(label));
  }
}

/** Takes a list's labels and edges. */
export interface EdgeSink {
  readonly rows: Side;
  readonly columns: Side;
  readonly notices: string[];
  addEdge(row: number, column: number, weight: number | null, line: number): void;
}

/** The rules that every format shares: what is no edge, what is merged, and the limits. */
export class InstanceBuilder implements EdgeSink {
  readonly rows = new Side();
  readonly columns = new Side();
  readonly notices: string[] = [];
  readonly #edges = new EdgeStore();
  readonly #dropped = { empty: 0, missing: 0, zero: 0, negative: 0 };
  /** Repeated pairs count once, so the limit can only be checked after they are merged. */
  #nextCheck: number = LIMITS.edges + 1;
  #merged = 0;

  /** A null weight is an empty one, and NaN is one that is marked as missing. */
  addEdge(row: number, column: number, weight: number | null): void {
    if (weight === null || !(weight > 0)) {
      this.#dropped[
        weight === null ? 'empty' : weight === 0 ? 'zero' : weight < 0 ? 'negative' : 'missing'
      ]++;
      return;
    }
    this.#edges.push(row, column, weight);
    if (this.#edges.count === this.#nextCheck) this.#merge();
  }

  #merge(): void {
    this.#merged += this.#edges.merge(this.rows.labels.length, this.columns.labels.length);
    if (this.#edges.count > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
    this.#nextCheck = Math.max(LIMITS.edges + 1, this.#edges.count + LIMITS.edges / 2);
  }

  /** Rows are offline unless transposed. */
  build(transpose: boolean): { instance: Instance; notices: string[] } {
    const [offline, arriving] = transpose ? [this.columns, this.rows] : [this.rows, this.columns];
    const online = arriving.labels.map((label): Arrival => ({ label, edges: [] }));
    this.#merge();
    const { rows, columns, weights, count } = this.#edges;
    const [vertices, arrivals] = transpose ? [columns, rows] : [rows, columns];
    for (let edge = 0; edge < count; edge++)
      online[arrivals[edge]].edges.push({ vertex: vertices[edge], weight: weights[edge] });
    if (transpose) for (const { edges } of online) edges.sort(byVertex);
    return {
      instance: { offline: offline.labels, online },
      notices: [...this.notices, ...this.#losses()],
    };
  }

  #losses(): string[] {
    const dropped = Object.entries(this.#dropped)
      .filter(([, count]) => count > 0)
      .map(([kind, count]) => describeDropped(kind, count));
    const merged = `Merged ${plural(this.#merged, 'repeated pair')}, keeping the largest weight.`;
    return this.#merged > 0 ? [...dropped, merged] : dropped;
  }
}

function byVertex(left: Edge, right: Edge): number {
  return left.vertex - right.vertex;
}
