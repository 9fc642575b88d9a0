import { isDeepStrictEqual } from 'node:util';
import { LabError } from '../../../shared/basics/errors.ts';
import {
  Ambiguous,
  type Choice,
  type ImportOptions,
  type Reading,
} from '../../../shared/sessions/import.ts';
import { quoted } from '../../../shared/run/words.ts';
import { type InstanceBuilder, isPastLimit } from '../builder.ts';
import { asAdjacencyList, readAdjacencyList } from './adjacency-list.ts';
import type { Plan } from './candidates.ts';
import { choicesOf, question, rivalsOf, sampledShape } from './choices.ts';
import { cropped } from './crop.ts';
import { optionsOf } from './describe.ts';
import {
  customaryColumns,
  doubtOfBlocks,
  doubtOfRagged,
  doubtOfUnused,
  isBareAndNarrow,
  otherWays,
  waysOut,
} from './doubts.ts';
import { follow } from './follow.ts';
import { judge } from './judge.ts';
import type { Table } from './rows.ts';

const WAY_OUT =
  'To read a part of it, drag over the cells in the preview, or name them with --range.';

/** The first two columns as the sides and the third as the weights: what programs have come to rely on. */
function isCustomary(plan: Plan): boolean {
  return (
    isBareAndNarrow(plan.grid) &&
    isDeepStrictEqual(optionsOf(plan).columns, customaryColumns(plan.grid))
  );
}

function sourceOf({ sheet = '' }: Table, sheets: string[], range: string | undefined): string {
  const named = sheets.length > 1 ? `the sheet ${quoted(sheet)}, one of ${sheets.length}, ` : '';
  return range === undefined ? named : `the cells ${range} ${named && `of ${named}`}`;
}

/** A label that is on both sides, if the list's first rows are also a bipartite graph with either end first. */
function sharedLabel(plan: Plan, { rows, columns }: InstanceBuilder): string | undefined {
  if (plan.format === 'matrix') return undefined;
  const shared = rows.labels.find((label) => columns.has(label));
  return shared !== undefined && sampledShape({ ...plan, isUndirected: true }, {})
    ? shared
    : undefined;
}

/** The user has said how the table is laid out, so that is not questioned. */
const isLaidOut = ({ format, columns, labels }: ImportOptions): boolean =>
  Boolean(format ?? columns) || labels !== undefined;

/** A refusal comes with the readings that do work. */
function orOffering<Result>(read: () => Result, offer: () => Choice[]): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof LabError && !isPastLimit(error)
      ? question(offer(), error.message)
      : error;
  }
}

function checkAccounts(
  plan: Plan,
  options: ImportOptions,
  offer: (ways: ImportOptions[]) => Choice[],
  notices: string[],
): void {
  const doubt =
    (options.range === undefined ? doubtOfBlocks(plan) : null) ??
    (isLaidOut(options) || options.weight ? null : (doubtOfUnused(plan) ?? doubtOfRagged(plan)));
  if (!doubt) return;
  const choices = offer([...doubt.ways, optionsOf(plan)]);
  // A matrix leaves out its totals and remarks in any case, and says so.
  if (plan.format === 'matrix' && choices.length === 1 && choices[0].options.range) return;
  if (!isLaidOut(options)) throw question(choices, doubt.reason);
  notices.push(`${doubt.reason} ${WAY_OUT}`);
}

function readBest(
  tables: Table[],
  sheets: string[],
  options: ImportOptions,
  builder: InstanceBuilder,
): Reading {
  const offerOf =
    ({ sheet, delimiter }: Table) =>
    (ways: ImportOptions[], most?: number): Choice[] =>
      choicesOf(
        tables,
        options,
        ways.map((way) => ({ sheet, delimiter, ...way })),
        most,
      );
  const asLists = ({ rows }: Table): ImportOptions[] =>
    isLaidOut(options) ? [] : asAdjacencyList(rows);
  const judged = orOffering(
    () => judge(tables, options),
    () => offerOf(tables[0])(asLists(tables[0])),
  );
  const close = [judged[0].plan, ...rivalsOf(judged, options)];
  const plan = close.find(isCustomary) ?? close[0];
  const { table } = plan.grid;
  const offer = offerOf(table);
  const reading = orOffering(
    () => follow(plan, options, builder, sourceOf(table, sheets, options.range)),
    () => offer([...asLists(table), ...(options.range === undefined ? waysOut(plan) : [])]),
  );
  checkAccounts(plan, options, offer, builder.notices);

  const [taken, ...rivals] = [plan, ...close.filter((other) => other !== plan)].map(optionsOf);
  if (rivals.length > 0 && !isCustomary(plan)) {
    const choices = offer([taken, ...rivals], 2);
    if (choices.length > 1) throw question([...offer(asLists(table)), ...choices]);
  }
  if (isLaidOut(options)) return reading;
  const ways = [
    ...otherWays(plan, sharedLabel(plan, builder)),
    ...(isCustomary(plan) ? rivals : []),
  ];
  const others = ways.length > 0 ? offer([taken, ...ways]).slice(1) : [];
  return others.length > 0 ? { ...reading, others } : reading;
}

/** Reads one of the tables by the reading that clearly fits best and accounts for its cells, or throws `Ambiguous`. */
export function readTable(all: Table[], options: ImportOptions, builder: InstanceBuilder): Reading {
  const tables = cropped(all, options.range);
  const sheets = all.flatMap(({ sheet }) => sheet ?? []);
  const reading =
    options.format === 'adjacency-list'
      ? readAdjacencyList(tables[0], options, builder)
      : readBest(tables, sheets, options, builder);
  return { ...reading, sheets: sheets.length > 0 ? sheets : undefined };
}

/** For the tables of a file, whose cells the user can point at. */
export function readFileTable(
  tables: Table[],
  options: ImportOptions,
  builder: InstanceBuilder,
): Reading {
  try {
    return readTable(tables, options, builder);
  } catch (error) {
    if (error instanceof Ambiguous)
      throw error.reason
        ? new Ambiguous(`${error.message}\n${WAY_OUT}`, error.choices, error.reason)
        : error;
    throw error instanceof LabError ? new LabError(`${error.message} ${WAY_OUT}`) : error;
  }
}
