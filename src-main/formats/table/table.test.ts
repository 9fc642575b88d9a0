import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { Ambiguous } from '../../../shared/sessions/import.ts';
import { readInstance } from '../read.ts';
import { isClaimed, weightsOf, writtenTables } from '../testing/tables.ts';

/** Slashes between spaces stand for line ends. */
const read = async (text, options?) =>
  readInstance(Buffer.from(text.replaceAll(' / ', '\n')), options);
const gridOf = async (text, options?) =>
  weightsOf((await read(text, options)).instance)
    .map((row) => row.join(' '))
    .join(' / ');

test('any instance, in any layout and dialect that the manual claims, comes back equal or asks', async () => {
  let asked = 0;
  const property = fc.asyncProperty(writtenTables.filter(isClaimed), async ({ text, weights }) => {
    const outcome = await read(text).catch((error) => error);
    if (outcome instanceof Ambiguous) asked++;
    else if (outcome instanceof Error) throw outcome;
    else expect(isDeepStrictEqual(weightsOf(outcome.instance), weights), text).toBe(true);
  });
  await fc.assert(property, { seed: 10, numRuns: 2000, unbiased: true });
  expect(asked).toBeLessThan(40);
});

test.each([
  ['fractions with no header', '0.5 0.25 / 0.75 1.5 / 2.5 1', '0.5 0.25 / 0.75 1.5 / 2.5 1'],
  [
    'named columns with no row labels',
    'kiln,loom,forge / 8,3,6 / 2,9,1 / 7,5,4',
    '8 3 6 / 2 9 1 / 7 5 4',
  ],
  ['the column numbers of pandas', '0,1,2,3 / 0.5,1,2,3.5 / 4,5.5,6,7', '0.5 1 2 3.5 / 4 5.5 6 7'],
  ['a first row that counts from 1', '1,2,3,4 / 5,2,7,1', '1 2 3 4 / 5 2 7 1'],
  ['distances', '0 1 2 3 / 1 0 1 2 / 2 1 0 1 / 3 2 1 0', '0 1 2 3 / 1 0 1 2 / 2 1 0 1 / 3 2 1 0'],
  [
    'rows that count in every column',
    '1 1 1 1 / 2 2 2 2 / 3 3 3 3 / 4 4 4 4 / 5 5 5 5',
    '1 1 1 1 / 2 2 2 2 / 3 3 3 3 / 4 4 4 4 / 5 5 5 5',
  ],
  ['section numbers for labels', '1.1,2.1,5 / 1.1,2.2,3 / 1.2,2.1,4', '5 3 / 4 0'],
  ['numbered rows under a name', 'Shop,Mon,Tue,Wed / 1,4,2,9 / 2,7,1,3', '4 2 9 / 7 1 3'],
  ['an index and names', ',name,x,y / 0,Ivo,8,3 / 1,Kit,2,5', '8 3 / 2 5'],
  [
    'a code and names',
    'code,name,x,y,z / A1,Ivo,8,3,1 / B7,Kit,2,5,1 / C2,Lark,4,4,2',
    '8 3 1 / 2 5 1 / 4 4 2',
  ],
  ['labels last with no header', '8,3,6,Ivo / 2,5,4,Kit', '8 3 6 / 2 5 4'],
  ['a corner that names the weights', 'score,x,y,z / Ivo,8,3,6 / Kit,2,5,4', '8 3 6 / 2 5 4'],
  [
    'R’s numbered rows over two columns',
    '"V1" "V2" / "1" 8 3 / "2" 7 9 / "3" 2 5',
    '8 3 / 7 9 / 2 5',
  ],
  ['a title of two words', 'March bids / 1 1 5 / 1 2 3 / 2 1 4', '5 3 / 4 0'],
  ['a header of words that tables use', 'worker,job / ann,x / bob,x / ann,y', '1 1 / 1 0'],
  [
    'Gephi’s columns',
    'Source,Target,Type,Id,Label,Weight / a,x,Directed,0,,2 / b,x,Directed,1,,3',
    '2 / 3',
  ],
  ['an edge key', 'source,target,edge_id / a,x,17 / b,x,4 / a,y,9', '1 1 / 1 0'],
  ['only a timestamp', 'source,target,timestamp / a,x,1600000000 / b,x,1600000500', '1 / 1'],
  [
    'ratings with dates',
    'userId,movieId,rating,timestamp / 1,31,2.5,1260759144 / 2,31,3,1260759179',
    '2.5 / 3',
  ],
  [
    'timestamps in milliseconds',
    '1 7 4 1600000000000 / 1 9 2 1600000001000 / 2 7 5 1600000002000',
    '4 2 / 5 0',
  ],
  ['whole weights first', 'Lohn,Wer,Was / 6,Ivo,kiln / 2,Ivo,loom / 7,Juno,kiln', '6 2 / 7 0'],
  [
    'weights after two words',
    'a,b,c,d,e / Ivo,kiln,red,dry,6 / Ivo,loom,red,wet,2 / Juno,kiln,tan,wet,7',
    '6 2 / 7 0',
  ],
  ['two delimiters', 'w1;t1,3.5 / w1;t2,1.5 / w2;t1,2', '3.5 1.5 / 2 0'],
  ['quoted commas between spaces', '"Ward, Ivo" kiln 2 / "Ward, Kit" kiln 3', '2 / 3'],
  ['missing cells', ',w,x,y,z / a,NA,nan,-Inf,1 / b,–,N/A,2,-', '0 0 0 1 / 0 0 2 0'],
  ['NA as a label', 'source,target,weight / NA,x,1 / EU,x,NA', '1 / 0'],
  ['euros after decimal commas', ';x;y / a;"1.200,50 €";3 € / b;0,5 €;', '1200.5 3 / 0.5 0'],
  [
    'dollars with thousands',
    'u,v,bid / a,x,"$1,200" / b,x,($3) / c,x,$ - / d,x,$7',
    '1200 / 0 / 0 / 7',
  ],
  ['percentages', ',x,y / a,0.7%,50 % / b,100%,0', '0.007 0.5 / 1 0'],
  ['truth values', 'TRUE,FALSE,TRUE / FALSE,TRUE,true', '1 0 1 / 0 1 1'],
  ['a total row first', ',x,y / All,5,7 / a,1,2 / b,4,5', '1 2 / 4 5'],
  [
    'totals with an empty corner',
    ',x,y,Row sum / a,0.1,0.2,0.3 / b,4,NA,4 / Grand Total,4.1,0.2,',
    '0.1 0.2 / 4 0',
  ],
  ['a Total that is no sum', ',x,y / a,1,2 / b,4,5 / Total,5,8', '1 2 / 4 5 / 5 8'],
  ['a total under an edge list', 'source,target,weight / a,x,1 / b,x,2 / Total,,3', '1 / 2'],
  [
    'another Unicode form',
    'source,target,weight / Zoë,x,1 / Zoe\u0308,y,2 / x²,x,3 / x2,x,4',
    '1 2 / 3 0 / 4 0',
  ],
  ['ticks', 'Name,x,y,z / a,✓,,✓ / b,,✓,', '1 0 1 / 0 1 0'],
  ['ticks beside remarks', ',p,q,r,Remarks / a,x,,x,new here / b,,x,,away soon', '1 0 1 / 0 1 0'],
  [
    'an edge list with columns of yes and no',
    'Wer,Was,bid,a,b,c,d / Ivo,kiln,6,yes,no,no,yes / Kit,kiln,2,no,yes,no,no',
    '6 / 2',
  ],
  ['a title to the left of an empty corner', 'Bids,,, / ,,x,y / ,a,1,2 / ,b,3,4', '1 2 / 3 4'],
  [
    'a caption beside the middle row',
    ',,x,y,z / ,a,1,2,3 / Who,b,4,5,6 / ,c,7,8,9',
    '1 2 3 / 4 5 6 / 7 8 9',
  ],
  ['yes and no', ',x,y / a,Yes,no / b,yes,yes', '1 0 / 1 1'],
  ['a caption over the columns', ',Jobs,, / Who,x,y,z / a,1,2,3 / b,4,5,6', '1 2 3 / 4 5 6'],
  [
    'two header rows',
    'day,Mo,Mo,Tu,Tu / part,am,pm,am,pm / who,,,, / a,1,2,3,4 / b,5,6,7,8',
    '1 2 3 4 / 5 6 7 8',
  ],
  [
    'captions beside numbered rows and columns',
    ',,Job,, / ,,1,2,3 / ,1,7,2,3 / Who,2,4,5,6 / ,3,9,8,7',
    '7 2 3 / 4 5 6 / 9 8 7',
  ],
  [
    'a pivot table with subtotals',
    'Who,Job,Pay / a,x,1 / ,y,2 / a Total,,3 / b,x,4 / ,y,5 / b Total,,9 / Grand Total,,12',
    '1 2 / 4 5',
  ],
  ['merged cells with no weights', 'worker,job / a,x / ,y / b,x', '1 1 / 1 0'],
  ['counts as long as a pair', '4 3 / 1 3 / 1 4 / 2 3', '1 1 / 1 0'],
  ['counts as long as a weighted edge', '2 2 3 / 0 0 5 / 0 1 6 / 1 0 7', '5 6 / 7 0'],
  ['a first edge that only looks like counts', '1 9 3 / 1 2 5 / 2 9 6 / 2 2 7', '3 5 / 6 7'],
  ['Markdown in a fence', '```md / |u|v|weight| / |:-|:-|-:| / |a|x|2| / |b|x|3| / ```', '2 / 3'],
  [
    'a boxed table',
    '+---+---+---+ / |   | x | y | / +===+===+===+ / | a | 1 | 2 | / +---+---+---+',
    '1 2',
  ],
  ['a rule inside a label', 'source,target,weight / "a / --- / b",x,1 / "a /  / b",x,2', '1 / 2'],
  ['NumPy’s print, wrapped', '[[ 7.   0.5 /   nan] /  [ 2.  1e+01 3. ]]', '7 0.5 0 / 2 10 3'],
  [
    'NumPy’s source',
    'W = np.array([ /  [7, 0, 3], /  [2, 6, 1], / ], dtype=float)',
    '7 0 3 / 2 6 1',
  ],
  [
    'an empty row before a sparse one',
    ',x,y,z / a,1,2,3 / b,4,5,6 /  / c,7,,8',
    '1 2 3 / 4 5 6 / 7 0 8',
  ],
  ['totals that stand apart', ',x,y,,Total / a,1,2,,3 / b,4,5,,9', '1 2 / 4 5'],
  ['a no-break space in a heading', ',a b,a\u00a0b / x,1,2 / y,3,0', '2 / 3'],
])('%s', async (_, text, grid) => {
  expect(await gridOf(text)).toBe(grid);
});

test('what was read, missing or left out is said', async () => {
  const { report } = await read(',x,y,Total / a,NA,2,2 / b,4,-,4');
  expect(report.notices).toEqual([
    'Read as a matrix with its rows named by column 1, and its columns named by line 1.',
    'Left out the column “Total”, which is the sum of the others.',
    'Dropped 2 missing weights (NA, nan, -inf or a dash): no edge there.',
  ]);
  expect(report.settled).toMatchObject({
    format: 'matrix',
    header: true,
    labels: 0,
    delimiter: 'comma',
  });
  expect(report.excerpt.map((row) => row.map(({ role }) => role))[1].slice(0, 3)).toEqual([
    'offline',
    'weight',
    'weight',
  ]);
});

test.each([
  'Ann,2,5,9 / Bob,4,1,3 / Cat,6,2,2',
  'shift,1,2,3 / am,5,2,7 / am,3,8,2 / pm,4,1,9 / pm,6,3,1',
])(
  '%j is a close call: both readings are named, and the options of each select it',
  async (text) => {
    const error = await read(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Ambiguous);
    expect(error.message.match(/--format/g)).toHaveLength(2);
    const readings = await Promise.all(error.choices.map(({ options }) => read(text, options)));
    expect(readings.map(({ report }) => report.counts)).toEqual(
      error.choices.map(({ counts }) => counts),
    );
    expect(readings[0].instance).not.toEqual(readings[1].instance);
  },
);

test.each([
  ['a,b,c / 1,2,3 / 1,5,6 / 1,2,9', { format: 'matrix', header: true }, '1 2 3 / 1 5 6 / 1 2 9'],
  ['id,x,y / 7,2,3 / 9,5,6', { labels: null }, '7 2 3 / 9 5 6'],
  ['4,2,3 / 9,5,6', { labels: 0 }, '2 3 / 5 6'],
  ['4,2,3 / 9,5,6', { labels: 1 }, '4 3 / 9 6'],
  ['1,2,3,4 / 5,6,7,8', { header: true, labels: null }, '5 6 7 8'],
  ['source,target / a,x', { header: false }, '1 0 / 0 1'],
  ['0.5,0.25,2 / 0.5,0.75,3', { format: 'edge-list' }, '2 3'],
  [',x,y / a,1,2 / b,1,3', { format: 'edge-list', header: true }, '2 / 3'],
  ['a;b,x / c;d,x', { delimiter: 'comma' }, '1 / 1'],
])('%j obeys %j', async (text, options, grid) => {
  expect(await gridOf(text, options)).toBe(grid);
});

test('a long quoted text keeps its cells and its line numbers from one chunk to the next', async () => {
  const rows = range(9000).map((row) => `"u\n${row % 50}","v, ${row}",1`);
  const text = ['source,target,weight', ...rows].join('\n');
  expect((await read(text)).report.counts).toEqual({ offline: 50, online: 9000, edges: 9000 });
  await expect(read(`${text}\na,b,oops`)).rejects.toThrow(/^Line 18002: /);
});

test('a side that begins with one vertex for thousands of rows is still a side', async () => {
  const rows = range(3000).map(
    (row) =>
      `${row < 2500 ? 'acme' : 'zenith'},k${row},${row % 2 ? 'exact' : 'broad'},${1 + (row % 7)}`,
  );
  const { instance } = await read(['Firma,Wort,Art,Gebot', ...rows].join('\n'));
  expect(instance.offline).toEqual(['acme', 'zenith']);
});

test('a matrix with too many rows is refused before its cells are read', async () => {
  const rows = range(200_001).map((row) => `r${row},0,${row === 5000 ? 'oops' : 1},0`);
  await expect(read([',x,y,z', ...rows].join('\n'))).rejects.toThrow(/more than 200,000 vertices/);
});
