import { expect, test } from 'vitest';
import { edgesOf, read } from '../testing/reading.ts';

const EDGES = ['a x 2', 'b x 3', 'b y 4'];

test.each([
  '[["a","x",2],["b","x",3],["b","y",4]]',
  '[["a","x",{"weight":2}],["b","x",{"weight":3}],["b","y",{"weight":4}]]',
  '[{"weight":2,"target":"x","source":"a"},{"source":"b","target":"x","weight":3},{"source":"b","target":"y","weight":4}]',
  '{"worker":"a","job":"x","bid":2}\n\n{"worker":"b","job":"x","bid":3}\n{"worker":"b","job":"y","bid":4}\n',
  '["a","x",2]\n["b","x",3]\n["b","y",4]\n',
  '{"edges":[["a","x",2],["b","x",3],["b","y",4]]}',
  '{"offline":["a","b","b"],"online":["x","x","y"],"weight":[2,3,4]}',
  '{"u":{"0":"a","1":"b","2":"b"},"v":{"0":"x","1":"x","2":"y"},"weight":{"0":2,"1":3,"2":4}}',
  '{"0":{"worker":"a","job":"x","bid":2},"1":{"worker":"b","job":"x","bid":3},"2":{"worker":"b","job":"y","bid":4}}',
  '{"columns":["source","target","weight"],"index":[0,1,2],"data":[["a","x",2],["b","x",3],["b","y",4]]}',
  '{"schema":{"fields":[]},"data":[{"index":0,"from":"a","to":"x","bid":2},{"index":1,"from":"b","to":"x","bid":3},{"index":2,"from":"b","to":"y","bid":4}]}',
  '{"columns":["x","y"],"index":["a","b"],"data":[[2,null],[3,4]]}',
  '{"x":{"a":2,"b":3},"y":{"a":null,"b":4}}',
  '{"a":{"x":2},"b":{"x":3,"y":4}}',
])('%s', async (text) => {
  expect(edgesOf(await read(text))).toEqual(EDGES);
});

test('rows of numbers are a matrix, unless an option says otherwise', async () => {
  const text = '[[1, 7, 2], [3, 7, 4]]';
  expect(edgesOf(await read(text))).toEqual(['1 1 1', '2 1 3', '1 2 7', '2 2 7', '1 3 2', '2 3 4']);
  expect(edgesOf(await read(text, { format: 'edge-list' }))).toEqual(['1 7 2', '3 7 4']);
});

test('keys that are numbers keep the order in which they were written', async () => {
  const { instance } = await read('{"20":{"a":1,"b":2},"10":{"a":3,"b":4}}');
  expect(instance.online.map(({ label }) => label)).toEqual(['20', '10']);
});

test.each([
  ['[\n[1, 2],\n[3, "high"],\n[5, 6]]', /^Line 3: .*“high”/],
  ['[\n[1, 2],\n3]', /^Line 3: a row must be a list/],
  ['{"u":"a","v":"x"}\n{"u":"b","v":}\n', /^Line 2: it is not valid JSON/],
  ['{"offline":["a"],"online":["x"]}', /an arrival must be an object/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('thousands of rows on one line are all read, and a bad one is named', async () => {
  const records = Array.from({ length: 5000 }, (_, at) => ({
    source: at % 7,
    target: at,
    weight: 2,
  }));
  expect((await read(JSON.stringify(records))).report.counts.edges).toBe(5000);
  const spoilt = [...records, { source: 1, target: 1, weight: 'high' }];
  await expect(read(JSON.stringify(spoilt))).rejects.toThrow(/^Line 1: in row 5001, .*“high”/);
});
