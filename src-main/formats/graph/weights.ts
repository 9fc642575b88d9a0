import { LabError } from '../../../shared/basics/errors.ts';
import { NO_WEIGHT } from '../../../shared/sessions/import.ts';
import { listed, plural, quoted } from '../../../shared/run/words.ts';
import { hintOf, namedColumns, placeOf } from '../table/headers.ts';
import { weightOrFault } from '../weight-value.ts';

/** A weight, or why the value is not one. Undefined where an edge lacks the field. */
type Values = (number | null | string | undefined)[];

interface Field {
  name: string;
  values: Values;
  /** By the same names as a table's column. */
  isNamedWeight: boolean;
  hasWords: boolean;
  /** How often it took a new value on the same edge. */
  changes: number;
}

interface Settled {
  weights: (number | null)[];
  /** The names of the fields that hold numbers. */
  fields: string[];
  used: string;
}

const BOOKKEEPING = /^(id|key|index|networkx_key|edge id)$/i;
const DRAWING_OR_TIME = /^([rgb]|alpha|colou?r|sign|type|start|end|year|.*(date|time|stamp))$/i;
const MOST_LISTED = 8;

const namesOf = (fields: Field[]): string =>
  listed(fields.slice(0, MOST_LISTED).map(({ name }) => quoted(name)));

/** Whether its numbers are amounts, and do not just count, date or draw the edges. */
function mayWeigh({ name, values }: Field): boolean {
  const counts = values.length > 3 && values.every((value, edge) => value === edge);
  return !counts && !DRAWING_OR_TIME.test(name) && !['id', 'time'].includes(hintOf(name) ?? '');
}

/** The edges' fields, until one of them is taken for the weights. */
export class EdgeWeights {
  readonly #fields = new Map<string, Field>();
  #edges = 0;
  #isPositive = true;

  /** Of the edge that is being read. */
  set(name: string, value: unknown): void {
    let field = this.#fields.get(name);
    if (!field) {
      const isNamedWeight = namedColumns([name]).weight !== undefined;
      field = { name, values: [], isNamedWeight, hasWords: false, changes: 0 };
      this.#fields.set(name, field);
    }
    const { values, isNamedWeight, hasWords } = field;
    // One word is enough to refuse the field by.
    if (value === undefined || (!isNamedWeight && (hasWords || value === ''))) return;
    const weight = weightOrFault(value);
    if (this.#edges in values && !Object.is(values[this.#edges], weight)) field.changes++;
    values[this.#edges] = weight;
    field.hasWords ||= typeof weight === 'string';
    if (isNamedWeight && (typeof weight !== 'number' || !(weight > 0))) this.#isPositive = false;
  }

  /** Ends the present edge. True if it counts as an edge whichever named field is the weight. */
  endEdge(): boolean {
    const wasPositive = this.#isPositive;
    this.#isPositive = true;
    this.#edges++;
    return wasPositive;
  }

  /** Every edge's weight: from the wanted field, or those named as weights, or the only one of amounts. */
  settle(
    wanted: string | undefined,
    refuseEdge: (edge: number, cause: string) => LabError,
    notices: string[],
  ): Settled {
    const all = [...this.#fields.values()].filter(
      ({ name }) => name === wanted || !BOOKKEEPING.test(name),
    );
    const numeric = all.filter(({ values, hasWords }) => !hasWords && values.some(Number.isFinite));
    const amounts = numeric.filter(mayWeigh);
    const named = all.filter(({ isNamedWeight }) => isNamedWeight);
    const guessed = named.length === 0 && amounts.length === 1 ? amounts : named;
    const { values, used } = this.#merge(wanted === undefined ? guessed : fieldNamed(wanted, all));

    if (used.length > 0) notices.push(...noticesOf(used, values));
    const unused = amounts.filter((field) => !used.includes(field));
    if (wanted === undefined && unused.length > 0)
      notices.push(
        `${used.length > 0 ? 'The links also' : 'Every weight is 1, but the links'} have numbers in ${namesOf(unused)}. To take those, use --weight.`,
      );
    else if (wanted === undefined && used.length === 0 && all.length > 0)
      notices.push(
        `Every weight is 1: no field of the links, such as ${quoted(all[0].name)}, holds weights.`,
      );
    return {
      weights: values.map((weight, edge) => {
        if (typeof weight === 'string') throw refuseEdge(edge, weight);
        return weight === undefined ? 1 : weight;
      }),
      fields: numeric.map(({ name }) => name),
      used: used.at(0)?.name ?? NO_WEIGHT,
    };
  }

  #merge(fields: Field[]): { values: Values; used: Field[] } {
    const values: Values = new Array<undefined>(this.#edges).fill(undefined);
    const left = [...fields];
    const used: Field[] = [];
    while (left.length > 0) {
      const [field] = left.splice(namedColumns(left.map(({ name }) => name)).weight ?? 0, 1);
      // If some edge has both this field and a weight, the field is not another name for the weight.
      if (field.values.some((_, edge) => values[edge] !== undefined)) continue;
      field.values.forEach((weight, edge) => (values[edge] = weight));
      used.push(field);
    }
    return { values, used };
  }
}

function fieldNamed(wanted: string, fields: Field[]): Field[] {
  const place = placeOf(
    wanted,
    fields.map(({ name }) => name),
  );
  if (place !== undefined) return [fields[place]];
  if (wanted === NO_WEIGHT) return [];
  throw new LabError(
    `Its links have no field called ${quoted(wanted)}. They have ${namesOf(fields) || 'none'}.`,
  );
}

function noticesOf(used: Field[], values: Values): string[] {
  const [{ name, isNamedWeight }] = used;
  const lacking = values.filter((value) => value === undefined).length;
  return [
    used.length > 1 && `Took the weights from ${namesOf(used)}, whichever a link has.`,
    !isNamedWeight &&
      `Took the weights from the links' ${quoted(name)}. For every weight 1, use --weight ${NO_WEIGHT}.`,
    lacking > 0 && `Gave the weight 1 to ${plural(lacking, 'link')} with no ${quoted(name)}.`,
    used.some(({ changes }) => changes > 0) &&
      'Some links have several weights, as in a graph that changes over time. Took the last that each lists.',
  ].filter((notice) => notice !== false);
}
