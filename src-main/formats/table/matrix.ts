import { LabError } from '../../../shared/basics/errors.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { plural, quoted } from '../../../shared/run/words.ts';
import { type InstanceBuilder, refuse, type Side, tooMany } from '../builder.ts';
import type { MatrixPlan } from './candidates.ts';
import { nameOf } from './describe.ts';
import { isTotalName } from './headers.ts';
import { Labels } from './labels.ts';
import type { Profile } from './profile.ts';
import { filledWidth, type Row } from './rows.ts';
import { isSumOf, Sum } from './totals.ts';
import type { WeightCells } from './weight-cells.ts';

/** Each check of a total goes through the whole table. */
const MOST_TOTALS = 3;

/** Counts the rows without cutting them into cells, so that a matrix past the limit is refused at once. */
export function checkRowCount({ grid: { table, trimmed, body }, labels }: MatrixPlan): void {
  if (!table.firstCellsAfter || (labels?.index ?? 0) > 0) return;
  const names = new Set(body.map(({ cells }) => cells[0]));
  let rows = body.length;
  for (const name of table.firstCellsAfter(trimmed.headEnd)) {
    if (labels && !isTotalName(name)) names.add(name);
    if ((labels ? names.size : ++rows) > LIMITS.verticesPerSide)
      throw tooMany('vertices on one side', LIMITS.verticesPerSide);
  }
}

class MatrixReader {
  readonly #rows: Iterable<Row>;
  readonly #cells: WeightCells;

  constructor(rows: Iterable<Row>, cells: WeightCells) {
    this.#rows = rows;
    this.#cells = cells;
  }

  valuesIn({ cells, line }: Row, columns: Profile[]): (number | null)[] {
    return columns.map(({ index }) => this.#cells.read(cells[index] ?? '', line));
  }

  isTotalColumn(column: Profile, columns: Profile[]): boolean {
    return isSumOf(this.#lines(columns), columns.indexOf(column));
  }

  isTotalRow(total: Row, columns: Profile[]): boolean {
    const sums = columns.map(() => new Sum());
    let others = 0;
    for (const row of this.#rows) {
      if (row.line === total.line) continue;
      this.valuesIn(row, columns).forEach((value, place) => sums[place].add(value));
      others++;
    }
    return (
      others > 0 && this.valuesIn(total, columns).every((value, place) => sums[place].equals(value))
    );
  }

  *#lines(columns: Profile[]): Generator<(number | null)[]> {
    for (const row of this.#rows) {
      const values = this.valuesIn(row, columns);
      // The corner where a Total row meets a Total column is often left empty.
      if (!(row.cells.some(isTotalName) && values.includes(null))) yield values;
    }
  }
}

/** Rows are offline and columns are arrivals. Either may lack labels, and is then numbered. */
export function readMatrix(
  plan: MatrixPlan,
  rows: Iterable<Row>,
  cellReader: WeightCells,
  builder: InstanceBuilder,
): void {
  const { grid, labels, skipped } = plan;
  const { header, columns } = grid;
  if (grid.body.length === 0) throw new LabError('It has a header but no rows.');
  const reader = new MatrixReader(rows, cellReader);
  const { notices } = builder;
  const isLeftOut = (kind: string, label: string, isSum: boolean): boolean => {
    notices.push(
      isSum
        ? `Left out the ${kind} ${quoted(label)}, which is the sum of the others.`
        : `The ${kind} ${quoted(label)} is not the sum of the others, so it was read as a vertex.`,
    );
    return isSum;
  };

  if (grid.trimmed.isTicked) notices.push('Read each tick as the weight 1.');
  for (const column of skipped)
    notices.push(`Skipped the column ${quoted(nameOf(column))}, which holds no weights.`);
  const totals = plan.weights
    .filter(({ isTotal }) => isTotal)
    .slice(-MOST_TOTALS)
    .filter((column) =>
      isLeftOut('column', nameOf(column), reader.isTotalColumn(column, plan.weights)),
    );
  const weights = plan.weights.filter((column) => !totals.includes(column));

  const repeated: string[] = [];
  const [offlines, onlines] = [new Labels(builder.rows), new Labels(builder.columns)];
  const vertexOf = (side: Side, names: Labels, cell: string): number => {
    const known = side.labels.length;
    const vertex = names.vertexOf(cell);
    if (vertex < known) repeated.push(cell);
    return vertex;
  };
  const arrivals = weights.map(({ heading }, place) =>
    heading === '' ? null : vertexOf(builder.columns, onlines, heading ?? String(place + 1)),
  );

  let [count, totalsSeen] = [0, 0];
  for (const row of rows) {
    const { line, cells } = row;
    // Without a header, a short row would shift its weights unseen.
    if (
      filledWidth(row) > columns.length ||
      (!header && cells.length < columns.length) ||
      cells.length < 2
    ) {
      throw refuse(
        line,
        `the matrix has ${columns.length} columns, but this row has ${cells.length}.`,
      );
    }
    const label = labels ? (cells[labels.index] ?? '') : String(++count);
    if (label === '') throw refuse(line, 'this row has no label.');
    if (
      labels &&
      isTotalName(label) &&
      ++totalsSeen <= MOST_TOTALS &&
      isLeftOut('row', label, reader.isTotalRow(row, weights))
    )
      continue;

    const vertex = vertexOf(builder.rows, offlines, label);
    for (let place = 0; place < weights.length; place++) {
      const cell = cells[weights[place].index] ?? '';
      const arrival = arrivals[place];
      if (arrival !== null) builder.addEdge(vertex, arrival, cellReader.read(cell, line));
      else if (cell !== '')
        throw refuse(line, `${quoted(cell)} stands in a column that has no label.`);
    }
  }
  if (repeated.length > 0)
    notices.push(
      `Merged ${plural(repeated.length, 'repeated label')}, such as ${quoted(repeated[0])}.`,
    );
}
