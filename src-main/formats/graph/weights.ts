import type { LabError } from '../../../shared/basics/errors.ts';
import { listed, plural, quoted } from '../../../shared/run/words.ts';
import { namedColumns } from '../table/headers.ts';
import { weightOrFault } from '../weight-value.ts';

/** A weight, or why the value is not one. Undefined where an edge lacks the field. */
type Column = (number | null | string | undefined)[];

const BOOKKEEPING = /^(id|key|index|networkx_key|edge id)$/i;

/** The edges' fields that are named as weights, by the same names as a table's column. */
export class EdgeWeights {
  /** Null for a field of another name. */
  readonly #columns = new Map<string, Column | null>();
  #edges = 0;
  #isPositive = true;

  /** Of the edge that is being read. */
  set(name: string, value: unknown): void {
    let column = this.#columns.get(name);
    if (column === undefined) {
      column = namedColumns([name]).weight === undefined ? null : [];
      this.#columns.set(name, column);
    }
    if (column === null) return;
    const weight = weightOrFault(value);
    column[this.#edges] = weight;
    if (typeof weight !== 'number' || !(weight > 0)) this.#isPositive = false;
  }

  /** Ends the present edge. True if it counts as an edge whichever field turns out to be the weight. */
  endEdge(): boolean {
    const wasPositive = this.#isPositive;
    this.#isPositive = true;
    this.#edges++;
    return wasPositive;
  }

  /** Every edge's weight. */
  settle(
    refuseEdge: (edge: number, cause: string) => LabError,
    notices: string[],
  ): (number | null)[] {
    const weights: Column = new Array<undefined>(this.#edges).fill(undefined);
    const names = [...this.#columns.keys()];
    const left = names.filter((name) => this.#columns.get(name));
    const used: string[] = [];
    while (left.length > 0) {
      const [name] = left.splice(namedColumns(left).weight ?? 0, 1);
      const column = this.#columns.get(name) ?? [];
      // If some edge has both this field and a weight, the field is not another name for the weight.
      if (column.some((_, edge) => weights[edge] !== undefined)) continue;
      column.forEach((weight, edge) => (weights[edge] = weight));
      used.push(quoted(name));
    }

    const other = names.find((name) => !BOOKKEEPING.test(name));
    const lacking = weights.reduce<number>((count, one) => count + (one === undefined ? 1 : 0), 0);
    if (used.length > 1)
      notices.push(`Took the weights from ${listed(used)}, whichever a link has.`);
    if (used.length > 0 && lacking > 0)
      notices.push(`Gave the weight 1 to ${plural(lacking, 'link')} with no ${used[0]}.`);
    if (used.length === 0 && other !== undefined) {
      notices.push(
        `Every weight is 1: no field of the links, such as ${quoted(other)}, is named as a weight.`,
      );
    }
    return weights.map((weight, edge) => {
      if (typeof weight === 'string') throw refuseEdge(edge, weight);
      return weight === undefined ? 1 : weight;
    });
  }
}
