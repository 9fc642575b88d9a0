import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { range } from '../../shared/basics/arrays.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { fromRows, instances } from '../engine/testing/instances.ts';
import { writeOwnJson } from './json/own.ts';
import { readInstance } from './read.ts';
import { instanceCsv } from './write-csv.ts';

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.includes('.'))
    .map((name) => `${folder}/${name}`);
const read = async (text, options?) => readInstance(Buffer.from(text), options);
const weightsOf = ({ instance }) =>
  instance.online.map(({ edges }) => edges.map(({ weight }) => weight));

function clean(offline, labels) {
  const { online } = fromRows([
    [3.5, 2, 0],
    [0, 1250.25, 4],
    [0.75, 0, 6],
  ]);
  return { offline, online: online.map(({ edges }, index) => ({ label: labels[index], edges })) };
}

test.each(filesIn('fixtures/quirks'))('%s gives the clean instance', async (path) => {
  expect((await read(readFileSync(path))).instance).toEqual(
    clean(['Café', 'b', 'c'], ['v1', 'Zoë', 'v3']),
  );
});

test.each(filesIn('fixtures/quirks/numbered'))('%s gives the clean instance', async (path) => {
  const { instance } = await read(
    readFileSync(path),
    path.endsWith('.csv') ? { format: 'matrix' } : {},
  );
  expect(instance).toEqual(clean(['1', '2', '3'], ['1', '2', '3']));
});

test('what is dropped or merged is counted, and its vertices stay', async () => {
  const imported = await read('source,target,weight\na,x,1\na,x,5\na,x,2\nb,x,0\nc,y,-1\nd,z,\n');
  expect(weightsOf(imported)).toEqual([[5], [], []]);
  expect(imported.report.counts).toEqual({ offline: 4, online: 3, edges: 1 });
  expect(imported.report.notices.join(' ')).toMatch(/1 empty.*1 zero.*1 negative.*2 repeated/);
});

test.each([
  ['a b\nb a\n', {}, [[1], [1]]],
  ['id,source,target\n7,a,x\n8,b,x\n', {}, [[1, 1]]],
  ['online,offline,source\nx,a,web\ny,a,app\n', {}, [[1], [1]]],
  ['a,x,2\nb,x,3\n', { transpose: true }, [[2], [3]]],
  ['a,x,2,7\nb,x,3,8\n', { columns: { offline: 0, online: 1, weight: 3 } }, [[7, 8]]],
  ['a,x,"1,234"\n', { decimal: 'comma' }, [[1.234]]],
  ['a x 2,5\nb x 1,5\n', {}, [[2.5, 1.5]]],
  ['1,2,0,4\n5,0,7,8\n', {}, [[1, 5], [2], [7], [4, 8]]],
  ['plant,2019,2020,2021\nrose,1,2,3\n', {}, [[1], [2], [3]]],
  ['%%MatrixMarket matrix coordinate integer symmetric\n2 2 2\n1 1 4\n2 1 3\n', {}, [[4, 3], [3]]],
  ['%%MatrixMarket matrix array real symmetric\n2 2\n4\n3\n0\n', {}, [[4, 3], [3]]],
  ['%%MatrixMarket matrix coordinate pattern general\n2 1\n1 2\n', {}, [[1], [1]]],
  ['%%MatrixMarket matrix coordinate integer general\n1 1 2\n2 1 3\n2 2 4\n', {}, [[2, 3], [4]]],
  ['{"nodes":[{"name":"a"},{"name":"x"}],"links":[{"source":0,"target":1,"value":3}]}', {}, [[3]]],
])('reads %j with %j', async (text, options, weights) => {
  expect(weightsOf(await read(text, options))).toEqual(weights);
});

test.each([
  [',user,item,rating\n0,1,10,5\n1,1,11,3\n2,2,10,4\n', [[5, 4], [3]], /“user” and “item”/],
  ['id,worker,job,weight\n1,ann,x,5\n2,bob,x,4\n', [[5, 4]], /“worker” and “job”/],
  ['date,worker,job,pay\n2020-01-01,ann,x,5\n2020-01-02,bob,x,4\n', [[5, 4]], /“worker” and “job”/],
  ['worker,job,time\nann,x,5\nbob,x,4\n', [[5, 4]], /weights from the column “time”/],
  ['id,source,target,time\n1,a,x,5\n2,b,x,4\n', [[5, 4]], /weights from the column “time”/],
  ['id,job,pay\n1,x,5\n2,x,4\n', [[5, 4]], /weights from the column “pay”/],
  [
    'offline,u,v,w\na,1,2,3\nb,4,5,6\n',
    [
      [1, 4],
      [2, 5],
      [3, 6],
    ],
    /as a matrix/,
  ],
  ['Bids,March,\nworker,job,pay\nann,x,5\n', [[5]], /1 line of title/],
  ['source;target;weight\na;x;1.200\nb;x;950\n', [[1.2, 950]], /“1.200” as a decimal point/],
  ['source,target,weight\n"a,x,1\nTV 32",x,3\n', [[3]], /line 2 takes in the next lines/],
  [
    '{"links":[{"source":"a","target":"x","Bid":5},{"source":"b","target":"x"}]}',
    [[5, 1]],
    /1 link with no “Bid”/,
  ],
  ['{"links":[{"source":"a","target":"x","length":5}]}', [[5]], /“length”.*--weight none/],
])('%j is read with a notice of the guess', async (text, weights, notice) => {
  const imported = await read(text);
  expect(weightsOf(imported)).toEqual(weights);
  expect(imported.report.notices.join(' ')).toMatch(notice);
});

test('a weight that goes against the chosen decimal mark is refused', async () => {
  await expect(read('a;x;2.250\nb;x;1.5\n', { decimal: 'comma' })).rejects.toThrow(
    /^Line 2: “1.5” is not written with a decimal comma/,
  );
});

test('a Cyrillic code page is recognised', async () => {
  const { instance } = await read(
    iconv.encode(
      'source,target,weight\nМосква,первый запрос,1\nКазань,второй запрос,2\n',
      'windows-1251',
    ),
  );
  expect(instance.offline).toEqual(['Москва', 'Казань']);
});

describe('refusals name the line and the cause', () => {
  test.each([
    ['a,x,1\nb,x,abc\n', /^Line 2: .*“abc” is not a finite number/],
    ['source,target,weight\n"two\nlines",x,1\nb,x,1e101\n', /^Line 4: .*“1e101” is above/],
    ['a,x,"1,234"\n', /^Line 1: .*decimals or thousands/],
    [
      'source,target,weight\na,x,2,5\nb,x,1\nc,x,1\n',
      /^Line 2: the table has 3 columns, but this row has 4/,
    ],
    [',x,y\na,1,2\nb,1,oops\n', /^Line 3: .*“oops”/],
    [
      '{"offline": ["a"],\n"online": [{"id": "x",\n"weights": {"b": 1}}]}',
      /^Line 3: “b” is not in/,
    ],
    [
      '{"offline": ["a"],\n"online": [{"id": "x", "weights": {"a": 1e999}}]}',
      /^Line 2: .*not a finite/,
    ],
    ['{"offline": ["a",\n"a"], "online": []}', /^Line 2: “a” is listed twice/],
    ['{"offline": [],\n"online": [', /^Line 2: it is not valid JSON/],
    [
      '%%MatrixMarket matrix coordinate real general\n3 3 5\n1 1 1\n',
      /^Line 2: .*promises 5 entries, but 1/,
    ],
    ['%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 1\n', /^Line 3: the row “3”/],
    ['%%MatrixMarket matrix coordinate complex general\n', /^Line 1: “complex”/],
    [
      '%%MatrixMarket matrix coordinate real general\n9999999999 2 0\n',
      /more than 200,000 vertices/,
    ],
    [
      Buffer.concat([Buffer.from('é,è,1\nü'), Buffer.from([0xe9]), Buffer.from(',x,1\n')]),
      /^Line 2: the file is UTF-8/,
    ],
    ['a,x,inf\nb,y,1\n', /^Line 1: .*“inf”/],
    [',x,y\na,5,+inf\nb,2,1\n', /^Line 2: .*“\+inf”/],
    [',x,y\na,5,NA\nb,#DIV/0!,NA\n', /^Line 3: .*“#DIV\/0!”/],
    ['1,oops,2,3\n4,5,6,7\n8,9,1,2\n', /^Line 1: .*“oops”/],
    ['a,x,high\nb,x,low\n', /^Line 1: .*“high”/],
    ['worker,job,pay\nann,x,$5\nbob,x,€4\n', /^Line 3: “€4” is not in “\$”/],
    ['worker,job,pay\nann,x,$5\nbob,x,4%\n', /^Line 3: .*one unit/],
    ['source,target,weight\na,x,1\nb,x,2\nTotal,,4\n', /^Line 4: the weight “4” has no label/],
    [' \n', /empty/],
  ])('%j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test('an error cell in a workbook', async () => {
    const files = unzipSync(readFileSync('fixtures/quirks/workbook.xlsx'));
    const sheet = 'xl/worksheets/sheet1.xml';
    files[sheet] = strToU8(strFromU8(files[sheet]).replace('><v>3.5<', ' t="e"><v>#DIV/0!<'));
    await expect(read(zipSync(files))).rejects.toThrow(/^Line 4: .*#DIV\/0!/);
  });

  test('the limits on size and on edges', async () => {
    await expect(read(Buffer.alloc(50_000_001))).rejects.toThrow(/larger than 50 MB/);
    const row = range(1001)
      .map(() => 1)
      .join(',');
    await expect(
      read(
        range(1000)
          .map(() => row)
          .join('\n'),
      ),
    ).rejects.toThrow(/more than 1,000,000 edges/);
  });
});

test('an exported instance imports back equal, and no cell of it is a formula', async () => {
  const odd = [
    '__proto__',
    '<b>x</b>',
    '=1+1',
    '-2',
    '@a',
    "'",
    "'=a",
    ' a ',
    "a '",
    'a,b',
    'a;b',
    'a\tb',
    'a\nb',
    '"',
    '# a',
    '007',
    'offline',
    'é',
    'e\u0301',
    'a b',
    'a\u00a0b',
    'a\0b',
    'a\rb',
    '\ufeffa',
    '\x1a',
    '\ud800',
    '\uffff',
    '\'"a"',
    'NA',
    'Total',
    '$5',
  ];
  const labels = fc.shuffledSubarray(odd, { minLength: odd.length });
  const property = fc.asyncProperty(instances(), labels, labels, async (plain, left, right) => {
    const instance = {
      offline: plain.offline.map((_, index) => left[index]),
      online: plain.online.map(({ edges }, index) => ({ label: right[index], edges })),
    };
    const csv = [...instanceCsv(instance)].join('');
    expect((await read(csv)).instance).toEqual(instance);
    expect((await read(writeOwnJson(instance))).instance).toEqual(instance);
    expect(
      Papa.parse(csv, { delimiter: ',' })
        .data.flat()
        .filter((cell) => /^\s*[=+\-@]/.test(cell)),
    ).toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: 400 });
});

test('damaged files give a sound instance or a refusal, and nothing else', async () => {
  const samples = [...filesIn('fixtures/quirks'), ...filesIn('fixtures/quirks/numbered')].map(
    (path) => readFileSync(path),
  );
  const junk = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom(
        '"',
        '\n',
        ',',
        ';',
        '\t',
        ' ',
        '%',
        '#',
        '-',
        '1e999',
        '0',
        'null',
        '{',
        ']',
        '[]',
      )
      .map((text) => Buffer.from(text)),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), junk), { minLength: 1, maxLength: 4 });
  const format = fc.constantFrom(
    undefined,
    undefined,
    undefined,
    'json',
    'matrix',
    'edge-list',
    'matrix-market',
    'konect',
    'node-link',
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    damage,
    format,
    async (sample, cuts, format) => {
      const bytes = cuts.reduce((so, [at, cut, insert]) => {
        const place = at % (so.length + 1);
        return Buffer.concat([so.subarray(0, place), insert, so.subarray(place + cut)]);
      }, sample);
      const outcome = await read(bytes, { format }).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(LabError);
      const { offline, online } = outcome.instance;
      const edges = online.flatMap((arrival) => arrival.edges);
      expect(
        edges.filter(({ vertex, weight }) => !(offline[vertex] && weight > 0 && weight <= 1e100)),
      ).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 4000 });
});

test('the rows after those that show the shape are read, skipped and refused in the same way', async () => {
  const rows = range(3000).map((row) => `;u${row % 50};v${row};1.500`);
  const long = (...last) => read([';source;target;weight', ...rows, ...last].join('\n'));
  const { instance, report } = await long(';# the end', ';u1;last;2,5');
  expect([instance.online[0], instance.online[3000]].map(({ edges }) => edges[0].weight)).toEqual([
    1500, 2.5,
  ]);
  expect(report.notices).toContain('Skipped 1 line of title or comment.');
  await expect(long(';u1;last;oops')).rejects.toThrow(/^Line 3002: .*“oops”/);
  await expect(long('x;u1;last;1')).rejects.toThrow(/^Line 3002: .*left of the table/);
});
