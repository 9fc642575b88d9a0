// Instances written as people and their tools write them, each with what it should read back as.
import fc from 'fast-check';
import Papa from 'papaparse';
import { range } from '../../../shared/basics/arrays.ts';

const WORDS =
  'heron otter vole wren kiln loom forge press alder birch cedar elm fern gorse hazel ivy larch maple nettle oak'.split(
    ' ',
  );
const NAMINGS = {
  words: (index, side) => WORDS[((index * 7 + side * 10) % 10) + side * 10],
  phrases: (index, side) => `${side ? 'Große' : 'Zoë'} ${WORDS[index]}, jr`,
  stems: (index, side) => `${side ? 't' : 'w'}${index + 1}`,
  counted: (index) => String(index + 1),
  ids: (index, side) => String(1000 + side * 3000 + ((index * 617) % 997)),
};
const WEIGHTS = {
  whole: fc.integer({ min: 1, max: 9 }),
  hundreds: fc.integer({ min: 1, max: 300 }),
  fractions: fc
    .integer({ min: 1, max: 999 })
    .map((hundredths) => (hundredths % 100 === 0 ? hundredths + 1 : hundredths) / 100),
};
const HEADERS = {
  known: ['source', 'target', 'weight'],
  hinted: ['worker', 'job', 'pay'],
  unknown: ['Wer', 'Was', 'Wieviel'],
};

const list =
  (header, shape = (cells) => cells, top = shape) =>
  ({ edges }) => [
    ...(header ? [top(HEADERS[header], -1)] : []),
    ...edges.map((edge, row) => shape(edge, row)),
  ];
const lists = Object.keys(HEADERS).flatMap((header) => [
  [`list, ${header} header`, list(header)],
  [
    `list, ${header} header, index`,
    list(header, (cells, row) => [row < 0 ? '' : String(row), ...cells]),
  ],
  [
    `list, ${header} header, R's row names`,
    list(header, (cells, row) => (row < 0 ? cells : [String(row + 1), ...cells])),
  ],
  [
    `list, ${header} header, id`,
    list(header, (cells, row) => [row < 0 ? 'id' : String(row + 1), ...cells]),
  ],
  [
    `list, ${header} header, date`,
    list(header, (cells, row) => [...cells, row < 0 ? 'date' : `2024-03-${10 + (row % 19)}`]),
  ],
  [
    `list, ${header} header, comment`,
    list(header, (cells, row) => [...cells, row < 0 ? 'comment' : ['fine', 'late again'][row % 2]]),
  ],
  [
    `list, ${header} header, weight first`,
    list(header, ([from, to, weight]) => [weight, from, to]),
  ],
  [
    `list, ${header} header, constant`,
    list(header, (cells, row) => [row < 0 ? 'site' : 'marsh', ...cells]),
  ],
]);
const labelled =
  (corner) =>
  ({ rows, columns, grid }) => [
    [...corner, ...columns],
    ...grid.map((cells, row) => [rows[row], ...cells]),
  ];
const sumOf = (cells) =>
  Number(cells.reduce((total, cell) => total + (Number(cell) || 0), 0).toFixed(2));

export const LAYOUTS = Object.fromEntries([
  ...lists,
  ['list, bare', list(null)],
  ['list, timestamps', list(null, (cells, row) => [...cells, String(891000000 + 7919 * row)])],
  ['matrix, empty corner', labelled([''])],
  ['matrix, hinted corner', labelled(['worker'])],
  ['matrix, unknown corner', labelled(['Wer'])],
  ['matrix, no corner', labelled([])],
  ['matrix, bare', ({ grid }) => grid],
  ['matrix, row labels only', ({ rows, grid }) => grid.map((cells, row) => [rows[row], ...cells])],
  ['matrix, header only', ({ columns, grid }) => [columns, ...grid]],
  [
    'matrix, labels last',
    ({ rows, columns, grid }) => [
      [...columns, 'name'],
      ...grid.map((cells, row) => [...cells, rows[row]]),
    ],
  ],
  [
    'matrix, id and name',
    ({ rows, columns, grid }) => [
      ['id', 'name', ...columns],
      ...grid.map((cells, row) => [String(row + 1), rows[row], ...cells]),
    ],
  ],
  [
    'matrix, totals',
    ({ rows, columns, grid }) => {
      const all = [...grid, columns.map((_, column) => sumOf(grid.map((cells) => cells[column])))];
      return labelled([''])({
        rows: [...rows, 'Total'],
        columns: [...columns, 'Total'],
        grid: all.map((cells) => [...cells, sumOf(cells)]),
      });
    },
  ],
]);

const delimited =
  (delimiter, mark = '.') =>
  (table) =>
    Papa.unparse(
      table.map((cells) =>
        cells.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', mark) : cell)),
      ),
      { delimiter },
    );
export const DIALECTS = {
  commas: delimited(','),
  tabs: delimited('\t'),
  bars: delimited('|'),
  semicolons: delimited(';'),
  'decimal commas': delimited(';', ','),
  colons: delimited('::'),
  title: (table) => `Bids for the month of March\n\n${delimited(',')(table)}\n`,
  spaces: (table) =>
    table
      .map((cells) => cells.map((cell) => (/^$| /.test(cell) ? `"${cell}"` : cell)).join(' '))
      .join('\n'),
};

const key = (table) => fc.constantFrom(...Object.keys(table));

export const writtenTables = fc
  .record({
    layout: key(LAYOUTS),
    dialect: key(DIALECTS),
    rowNames: key(NAMINGS),
    columnNames: key(NAMINGS),
    kind: key(WEIGHTS),
    height: fc.integer({ min: 3, max: 9 }),
    width: fc.integer({ min: 2, max: 8 }),
    noEdge: fc.constantFrom(0, 0, '', 'NA'),
  })
  .chain((style) =>
    fc
      .noBias(
        fc.array(
          fc.oneof(
            { arbitrary: WEIGHTS[style.kind], weight: 3 },
            { arbitrary: fc.constant(0), weight: 1 },
          ),
          { minLength: 72, maxLength: 72 },
        ),
      )
      .map((pool) => {
        const rows = range(style.height).map((index) => NAMINGS[style.rowNames](index, 0));
        const columns = range(style.width).map((index) => NAMINGS[style.columnNames](index, 1));
        // The first row and column are full, so that a list names its vertices in the matrix's order.
        const weights = rows.map((_, row) =>
          columns.map(
            (_, column) =>
              pool[8 * row + column] ||
              (row * column === 0 ? (pool.slice(8 * row + column).find(Boolean) ?? 1) : 0),
          ),
        );
        const edges = weights.flatMap((cells, row) =>
          cells.flatMap((weight, column) => (weight ? [[rows[row], columns[column], weight]] : [])),
        );
        const grid = weights.map((cells) => cells.map((weight) => weight || style.noEdge));
        return {
          ...style,
          weights,
          text: DIALECTS[style.dialect](LAYOUTS[style.layout]({ rows, columns, grid, edges })),
        };
      }),
  );

export const weightsOf = ({ offline, online }) =>
  offline.map((_, vertex) =>
    online.map(({ edges }) => edges.find((edge) => edge.vertex === vertex)?.weight ?? 0),
  );

/**
 * Whether docs/formats.md claims the layout. Where every label is a number and no heading or
 * corner says which is which, the same text is also another instance in a layout that it prefers.
 */
export function isClaimed({ layout, rowNames, columnNames, width, kind }) {
  const [rowsAreNumbers, columnsAreNumbers] = [rowNames, columnNames].map((naming) =>
    ['counted', 'ids'].includes(naming),
  );
  if (layout.startsWith('list'))
    return !(
      layout.includes('unknown header, ') &&
      (rowsAreNumbers || columnsAreNumbers) &&
      kind !== 'fractions'
    );
  if (layout === 'matrix, bare') return width > 3 || (kind === 'fractions' && width === 3);
  if (layout === 'matrix, header only') return !columnsAreNumbers && width > 3;
  if (layout === 'matrix, row labels only') return !rowsAreNumbers && width > 2;
  return (
    ['matrix, empty corner', 'matrix, totals'].includes(layout) ||
    (!rowsAreNumbers && !columnsAreNumbers) ||
    width > 2
  );
}
