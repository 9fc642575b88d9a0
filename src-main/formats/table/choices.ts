import { isDeepStrictEqual } from 'node:util';
import { LabError } from '../../../shared/basics/errors.ts';
import {
  Ambiguous,
  type Choice,
  type ImportOptions,
  type Reading,
} from '../../../shared/sessions/import.ts';
import { countsOf, type Instance } from '../../../shared/run/instance.ts';
import { InstanceBuilder } from '../builder.ts';
import { readAdjacencyList } from './adjacency-list.ts';
import type { Plan } from './candidates.ts';
import { cropped } from './crop.ts';
import { describeChoice, optionsOf } from './describe.ts';
import { CLEAR_LEAD } from './evidence/evidence.ts';
import { fill, follow } from './follow.ts';
import { judge, type Judged } from './judge.ts';
import type { Table } from './rows.ts';

/** Null if the reading is refused. */
function tried<Result>(
  read: (builder: InstanceBuilder) => Result,
  { transpose = false }: ImportOptions,
): { result: Result; instance: Instance } | null {
  const builder = new InstanceBuilder();
  try {
    return { result: read(builder), instance: builder.build(transpose).instance };
  } catch (error) {
    if (error instanceof LabError) return null;
    throw error;
  }
}

/** The user is not asked to choose between two readings that differ only in the vertices' names. */
const shapeOf = ({ offline, online }: Instance): unknown => [
  offline.length,
  online.map(({ edges }) => edges),
];

/** The shape that a plan gives to the table's first rows, or undefined if it fails on them. */
export function sampledShape(plan: Plan, options: ImportOptions): unknown {
  const sample = tried((builder) => fill(plan, plan.grid.body, options, builder), options);
  return sample ? shapeOf(sample.instance) : undefined;
}

/** The plans that are close behind the best, and give another instance. */
export function rivalsOf([best, ...others]: Judged[], options: ImportOptions): Plan[] {
  const close = others
    .filter(({ score }) => best.score - score < CLEAR_LEAD)
    .map(({ plan }) => plan)
    .filter((plan) => !isDeepStrictEqual(optionsOf(plan), optionsOf(best.plan)));
  const shape = close.length > 0 ? sampledShape(best.plan, options) : undefined;
  if (shape === undefined) return [];
  return close.filter((plan) => !isDeepStrictEqual(sampledShape(plan, options) ?? shape, shape));
}

/** Reads the table in each of these ways. Those that are refused, or that repeat an earlier one, are left out. */
export function choicesOf(
  tables: Table[],
  options: ImportOptions,
  ways: ImportOptions[],
  most = Infinity,
): Choice[] {
  const shapes: unknown[] = [];
  const choices: Choice[] = [];
  for (const way of ways) {
    if (choices.length === most) break;
    const merged = { ...options, ...way };
    const read = (builder: InstanceBuilder): Reading => {
      const own = cropped(
        tables.filter(({ delimiter, sheet }) => sheet === way.sheet && delimiter === way.delimiter),
        way.range,
      );
      return merged.format === 'adjacency-list'
        ? readAdjacencyList(own[0], merged, builder)
        : follow(judge(own, merged)[0].plan, merged, builder);
    };
    const outcome = tried(read, options);
    const shape = outcome && shapeOf(outcome.instance);
    if (!outcome || shapes.some((known) => isDeepStrictEqual(known, shape))) continue;
    const counts = countsOf(outcome.instance);
    // Such a block is a note, or a table that is still to be filled in.
    if (way.range && counts.edges < 2) continue;
    if (options.weight !== undefined && !outcome.result.columns) continue;
    shapes.push(shape);
    const { settled, summary = '', excerpt = [] } = outcome.result;
    const chosen: ImportOptions = { ...settled, ...(way.range && { range: way.range }) };
    delete chosen.decimal;
    // What is not in doubt needs no flag.
    if (tables.every(({ sheet }) => sheet === way.sheet)) delete chosen.sheet;
    if (tables.every(({ delimiter }) => delimiter === way.delimiter)) delete chosen.delimiter;
    choices.push({
      options: chosen,
      summary: way.range ? `the cells ${way.range}, as ${summary}` : summary,
      counts,
      excerpt,
    });
  }
  return choices;
}

export function question(choices: Choice[], reason?: string): LabError {
  if (choices.length === 0) return new LabError(reason);
  const opening = reason
    ? `${reason} Choose a reading by its flags:`
    : `It can be read in ${choices.length === 2 ? 'two' : 'several'} ways. Choose one by its flags:`;
  const lines = choices.map((choice) => `- ${describeChoice(choice)}`);
  return new Ambiguous([opening, ...lines].join('\n'), choices, reason);
}
