import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FORMATS } from '../../shared/sessions/import.ts';
import { edgesOf, read } from './testing/reading.ts';

test.each([
  ['2\n1 2 0\n4\n', ['1 1 1', '1 2 2', '2 2 4']],
  ['# costs\n1 3\n1 2 3\n', ['1 1 1', '1 2 2', '1 3 3']],
  ['2\n1,2\n0,4\n', ['1 1 1', '1 2 2', '2 2 4']],
])('%j is a matrix after its size', async (text, edges) => {
  expect(edgesOf(await read(text))).toEqual(edges);
});

test('pairs stay an edge list, though the first could be a size', async () => {
  const text = '2 2\n1 3\n2 3\n';
  expect(edgesOf(await read(text))).toEqual(['2 2 1', '2 3 1', '1 3 1']);
  expect((await read(text, { format: 'or-library' })).report.counts.edges).toBe(4);
  await expect(read('2\n1 2 3\n', { format: 'or-library' })).rejects.toThrow(
    /^Line 1: .*2 × 2 values, but 3/,
  );
});

test.each(FORMATS.filter((format) => format !== 'gml'))(
  'GML is not read as GML when it is said to be %s',
  async (format) => {
    const outcome = await read(readFileSync('fixtures/import-cases/gml.gml'), { format }).then(
      ({ report }) => report.format,
      (error) => error.constructor.name,
    );
    expect([format, 'LabError']).toContain(outcome);
  },
);

test.each(['import-cases/gexf.gexf', 'import-cases/jsonlist.json', 'quirks/workbook.xlsx'])(
  'gzip around %s changes nothing',
  async (name) => {
    const bytes = readFileSync(`fixtures/${name}`);
    expect(await read(gzipSync(bytes))).toEqual(await read(bytes));
  },
);

test('gzip is held to the size limit, and must be whole', async () => {
  await expect(read(gzipSync(Buffer.alloc(50_000_001)))).rejects.toThrow(/Unpacked.*50 MB/);
  await expect(read(gzipSync('a,x,1\n').subarray(0, 15))).rejects.toThrow(/damaged gzip/);
});

test('XML is read in the encoding that it declares', async () => {
  const text =
    '<?xml version="1.0" encoding="ISO-8859-2"?><gexf><graph><node id="\xb3"/><node id="x"/><edge source="\xb3" target="x"/></graph></gexf>';
  expect(edgesOf(await read(Buffer.from(text, 'latin1')))).toEqual(['ł x 1']);
});

test.each([
  ['/* by\nhand */\nstrict digraph "a b"\n{ a -> x }', /DOT.*gv2gml/],
  ['graph {\na -- x\n}', /DOT/],
  ['dl nr=2, nc=2\ndata:\n1 0\n0 1\n', /UCINET.*Pajek/],
  ['# 0\n2\n3\n# 1\n2\n', /LGL/],
  ['# DATA TYPE: toi\n3: 1,{2,3}\n', /PrefLib/],
  ['[[1 2 ... 4]\n [5 6 ... 8]]', /printed with “...”/],
  ['nodedef>name VARCHAR\na\n', /GDF/],
  ['<?xml version="1.0"?><svg/>', /XML other than/],
  ['{"nodes": [], "adjacency": []}', /node_link_data/],
  [`${'x'.padEnd(257, '\0')}ustar\0`, /tar archive/],
])('%j is refused by its name', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
