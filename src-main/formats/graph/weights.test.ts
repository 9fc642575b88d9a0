import { expect, test } from 'vitest';
import { edgesOf, noticesOf, read } from '../testing/reading.ts';

const linked = (...fields) =>
  JSON.stringify({ links: fields.map((own, at) => ({ source: `u${at}`, target: 'x', ...own })) });
const weightsOf = ({ instance }) => instance.online[0].edges.map(({ weight }) => weight);

test.each([
  [[{ cost: 4, kind: 'road', id: 9, year: 2020 }], undefined, [4], /from the links' “cost”/],
  [[{ cost: 4 }], 'none', [1], /^(?!.*“cost”)/],
  [[{ cost: 4, km: 7 }], undefined, [1], /Every weight is 1.*“cost” and “km”.*--weight/],
  [[{ cost: 4, km: 7 }], 'KM', [7], /“km”/],
  [[{ weight: 2, cost: 4 }], undefined, [2], /also have numbers in “cost”/],
  [[{ weight: 2, cost: 4 }, { weight: 3 }], 'cost', [4, 1], /1 link with no “cost”/],
  [[{ label: 5 }, { label: 'main' }], undefined, [1, 1], /Every weight is 1/],
  [[0, 1, 2, 3].map((label) => ({ label })), undefined, [1, 1, 1, 1], /Every weight is 1/],
])('the fields %j with the weight %s', async (fields, weight, weights, notice) => {
  const imported = await read(linked(...fields), { weight });
  expect(weightsOf(imported)).toEqual(weights);
  expect(noticesOf(imported)).toMatch(notice);
});

test('a field that is missing or holds a word is refused', async () => {
  const text = linked({ cost: 4 }, { cost: 'dear' });
  await expect(read(text, { weight: 'pay' })).rejects.toThrow(/no field called “pay”.*“cost”/);
  await expect(read(text, { weight: 'cost' })).rejects.toThrow(/^Line 1: .*“dear”/);
});

test('a GEXF edge with several weights takes the last, and says so', async () => {
  const gexf = (...values) =>
    `<gexf><graph><node id="a"/><node id="x"/><edge source="a" target="x" weight="2"><attvalues>${values
      .map((value, start) => `<attvalue for="weight" value="${value}" start="${start}"/>`)
      .join('')}</attvalues></edge></graph></gexf>`;
  const imported = await read(gexf(9, 5));
  expect(edgesOf(imported)).toEqual(['a x 5']);
  expect(noticesOf(imported)).toContain('several weights');
  expect(noticesOf(await read(gexf(2)))).not.toContain('several weights');
});

test('GML’s named entities are decoded once', async () => {
  const text =
    'graph [ node [ id 1 label "Zo&euml; &Auml;&amp;lt;&nix;" ] node [ id 2 ] edge [ source 1 target 2 ] ]';
  expect((await read(text)).instance.offline).toEqual(['Zoë Ä&lt;&nix;']);
});

test('Graphology’s keys are no places, and its labels name the nodes', async () => {
  const nodes = [
    { key: '1', attributes: { label: 'a' } },
    { key: '0', attributes: { label: 'x' } },
  ];
  const edges = [{ key: 'e', source: '1', target: '0', attributes: { weight: 3 } }];
  expect(edgesOf(await read(JSON.stringify({ nodes, edges })))).toEqual(['a x 3']);
  const named = {
    nodes: [{ name: 'a', label: 'Ann' }, { name: 'x' }],
    links: [{ source: 0, target: 1 }],
  };
  expect(edgesOf(await read(JSON.stringify(named)))).toEqual(['a x 1']);
});
