import { describe, expect, test } from 'vitest';
import { rowsXml, workbookOf } from '../../../bench/workbook.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { Ambiguous } from '../../../shared/sessions/import.ts';
import { readCells } from '../read.ts';
import { edgesOf, noticesOf, read as readText } from '../testing/reading.ts';
import { weightsOf } from '../testing/tables.ts';

/** Slashes between spaces stand for line ends. */
const read = (text, options?) => readText(text.replaceAll(' / ', '\n'), options);
const gridOf = async (text, options?) =>
  weightsOf((await read(text, options)).instance)
    .map((row) => row.join(' '))
    .join(' / ');

const COSTS = ',x,y / a,7,2 / b,3,5';

describe('every cell is accounted for', () => {
  test.each([
    ['a table below', `${COSTS} /  / ,x,y / a,1,0 / b,0,1`],
    ['a table that touches it', `${COSTS} / Plan,x,y,Sum / a,1,0,1 / b,0,1,1`],
    ['a table beside it', ',x,y,,,x,y / a,7,2,,a,1,0 / b,3,5,,b,0,1'],
    ['a column beside it', ',x,y,,Wage / a,7,2,,14 / b,3,5,,12'],
    ['a result below', `${COSTS} /  / Objective,12,`],
    ['figures above', `Objective,12, / Budget,90, /  / ${COSTS}`],
    [
      'a table beside an edge list',
      'u,v,w,,who,age / a,x,7,,a,30 / a,y,2,,b,41 / b,x,3,,, / b,y,5,,,',
    ],
    ['capacities', ',x,y,Capacity / a,7,2,1 / b,3,5,2'],
    ['demands', `${COSTS} / Demand,1,1`],
    ['supplies and demands by other names', ',x,y,Lager / a,7,2,40 / b,3,5,20 / Menge,35,30,'],
  ])('with %s, the weights alone are proposed first', async (_, text) => {
    const error = await read(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Ambiguous);
    const [{ options }] = error.choices;
    expect(error.message).toContain(`--range ${options.range}`);
    expect(await gridOf(text, options)).toBe('7 2 / 3 5');
    expect(await gridOf(text, { range: options.range })).toBe('7 2 / 3 5');
  });

  test.each([
    'a,x,y, / b,x,z,y / c,z,,',
    'a: x y / b: x z y / c: z',
    'student,first,second,third / a,x,y, / b,x,z,y / c,z,,',
    '1 1 2 / 2 1 3 2 / 3 3',
    '#written by a program / a x y / x b / y b / b z / z c / c',
  ])('%j is offered as an adjacency list', async (text) => {
    const { choices } = await read(text).catch((thrown) => thrown);
    const grids = await Promise.all(choices.map(({ options }) => gridOf(text, options)));
    expect(grids).toContain('1 1 0 / 1 1 1 / 0 0 1');
  });

  test('a matrix of words is not taken for a small edge list', async () => {
    await expect(read('Name,x,y,z,w / a,can,,can, / b,can,can,,can')).rejects.toThrow(
      /cells unused/,
    );
  });

  test('a layout that the user gives is taken, and the doubt is a notice', async () => {
    const imported = await read(`${COSTS} / Demand,1,1`, { format: 'matrix' });
    expect(imported.report.counts.offline).toBe(3);
    expect(noticesOf(imported)).toMatch(/supplies or demands.*--range/);
  });

  test('the columns that an edge list leaves out are named', async () => {
    expect(noticesOf(await read('from,to,bid,hours,site / a,x,1,8,n / b,x,2,6,s'))).toContain(
      'Left out 2 columns: “hours” and “site”.',
    );
  });

  test('a block that goes on past the rows that are judged is proposed to its end', async () => {
    const rows = range(2500).map((row) => `u${row % 9},v${row},2,,${row < 2 ? `k${row},5` : ','}`);
    const { choices } = await read(['from,to,bid,,key,size', ...rows].join('\n')).catch(
      (error) => error,
    );
    expect(choices[0]).toMatchObject({ options: { range: 'A1:C' }, counts: { edges: 2500 } });
  });
});

describe('the user points', () => {
  const SHEET = 'Plan,,,, / ,,x,y,z / ,a,8,3,6 / ,b,7,9,1 / ,c,2,5,4 / ,Sum,=,=,=';

  test.each([
    ['B2:E5', '8 3 6 / 7 9 1 / 2 5 4'],
    ['$e$5:$c$3', '8 3 6 / 7 9 1 / 2 5 4'],
    ['C3:D4', '8 3 / 7 9'],
    ['2:4', '8 3 6 / 7 9 1'],
    ['B2:ZZ3', '8 3 6'],
  ])('at %s', async (cells, grid) => {
    expect(await gridOf(SHEET, { range: cells })).toBe(grid);
    expect((await read(SHEET, { range: cells })).report.others).toBeUndefined();
    const book = workbookOf([
      { name: 'Plan', rows: rowsXml(SHEET.split(' / ').map((row) => row.split(','))) },
    ]);
    expect((await readText(book, { range: cells })).instance).toEqual(
      (await read(SHEET, { range: cells })).instance,
    );
  });

  test('the roles stand where the cells do', async () => {
    const { report } = await read(SHEET, { range: 'B2:D4' });
    const { rows } = await readCells(Buffer.from(SHEET.replaceAll(' / ', '\n')), {});
    const having = (role) =>
      rows.flatMap(({ line, cells }) => cells.filter((_, at) => report.roles[line]?.[at] === role));
    expect(['offline', 'online', 'weight'].map((role) => having(role).join(''))).toEqual([
      'ab',
      'xy',
      '8379',
    ]);
  });

  test('the delimiter is told from the lines that are meant', async () => {
    expect(
      await gridOf(`${'some, words, here / '.repeat(9)}a;x;2 / b;x;3`, { range: '10:11' }),
    ).toBe('2 / 3');
  });

  test.each([
    [{ weight: 'hours' }, '8 / 6'],
    [{ weight: 'HOURS' }, '8 / 6'],
    [{ weight: '4' }, '8 / 6'],
    [{ weight: 'none' }, '1 / 1'],
    [{ weight: 'hours', columns: { offline: 1, online: 0, weight: null } }, '8 6'],
  ])('at the weights with %j', async (options, grid) => {
    expect(await gridOf('from,to,weight,hours / a,x,3,8 / b,x,2,6', options)).toBe(grid);
  });

  test.each([
    [COSTS, { range: 'B3' }, /“B3” is not a range/],
    [COSTS, { range: 'F7:G9' }, /F7:G9 are empty/],
    [COSTS, { weight: 'pay' }, /no column of weights called “pay”.*“x” and “y”/],
    [COSTS, { weight: 'x', format: 'matrix' }, /no attribute or column for --weight/],
    ['% bip / 1 1 2', { range: 'A1:B2' }, /KONECT, which has no cells/],
    [',x,y / a,1,2 / b,1,oops', {}, /^Line 3: .*“oops”.*--range/],
    ['nothing', {}, /no table.*--range/],
  ])('%j with %j is refused', async (text, options, message) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });
});

describe('the other reading is named', () => {
  test.each([
    ['8 3 6 / 7 9 1 / 2 5 4', '6 0 0 / 0 1 0 / 0 0 4', '8 3 6 / 7 9 1 / 2 5 4'],
    ['a x 3 / x b 2 / b y 4', '3 0 0 / 0 2 0 / 0 0 4', '3 0 / 2 4'],
    [
      '7 0 3 1 / 2 6 0 4 /  / 1 0 0 0 / 0 1 0 0',
      '7 0 3 1 / 2 6 0 4 / 1 0 0 0 / 0 1 0 0',
      '7 0 3 1 / 2 6 0 4',
    ],
  ])('%j', async (text, taken, other) => {
    const { report } = await read(text);
    expect(await gridOf(text)).toBe(taken);
    expect(await gridOf(text, report.others[0].options)).toBe(other);
    expect(report.notices.join(' ')).toMatch(/could also be .*--format/);
    expect((await read(text, report.settled)).report.others).toBeUndefined();
  });

  test.each([
    'offline,online,weight / a,x,3 / x,b,2',
    'user,item,rating / 1,2,3 / 2,3,2',
    'source,target / a,b / b,c / c,a',
  ])('%j has none', async (text) => {
    expect((await read(text)).report.others).toBeUndefined();
  });

  test('an undirected list keeps the order in which its arrivals first appear', async () => {
    expect(edgesOf(await read('a y 1 / x a 2 / b x 3', { format: 'undirected' }))).toEqual([
      'a y 1',
      'a x 2',
      'b x 3',
    ]);
  });
});
