import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instances } from '../../engine/testing/instances.ts';
import { GRAPH_WRITERS } from '../testing/graph-writers.ts';
import { edgesOf, noticesOf, read } from '../testing/reading.ts';

const graphml = (keys, body, direction = 'undirected') =>
  `<graphml xmlns:y="y">${keys}\n<graph edgedefault="${direction}">\n${body}</graph></graphml>`;
const nodes = (...ids) => ids.map((id) => `<node id="${id}"/>`).join('');
const edges = (...pairs) => pairs.map(([a, b]) => `<edge source="${a}" target="${b}"/>\n`).join('');
const links = (...pairs) => pairs.map(([source, target]) => ({ source, target }));
const nodeLink = (ids, pairs, rest = {}) =>
  JSON.stringify({
    nodes: [...ids].map((id) => (id.id ? id : { id })),
    links: links(...pairs),
    ...rest,
  });

test.each(Object.keys(GRAPH_WRITERS))('any instance comes back equal from %s', async (format) => {
  const odd = [
    'a',
    '1',
    '007',
    'a b',
    'é',
    '<&>',
    "it's",
    '[x]',
    '#',
    '%',
    '*',
    'NaN',
    '__proto__',
    '😀',
    'n0',
    'a,b',
  ];
  const labels = fc.shuffledSubarray(odd, { minLength: odd.length });
  const property = fc.asyncProperty(
    instances(),
    labels,
    labels,
    fc.boolean(),
    async (plain, left, right, flips) => {
      const { write, numbers } = GRAPH_WRITERS[format];
      const count = plain.offline.length;
      const instance = {
        offline: plain.offline.map((_, at) => (numbers ? `${at + 1}` : left[at])),
        online: plain.online.map(({ edges }, at) => ({
          label: numbers ? `${count + at + 1}` : right[at],
          edges,
        })),
      };
      const imported = await read(write(instance, flips));
      expect(imported.instance).toEqual(instance);
      expect(imported.report.settled).toMatchObject({ format, encoding: 'utf-8' });
    },
  );
  await fc.assert(property, { seed: 10, numRuns: 100 });
});

describe('files as other programs write them', () => {
  test.each([
    [
      'igraph GraphML: names, a type, and a missing weight',
      graphml(
        '<key id="v_type" for="node" attr.name="type"/><key id="v_name" for="node" attr.name="name"/><key id="e_weight" for="edge" attr.name="weight"/>',
        `<node id="n0"><data key="v_type">true</data><data key="v_name">x</data></node>
        <node id="n1"><data key="v_type">false</data><data key="v_name">a</data></node>
        <node id="n2"><data key="v_type">false</data><data key="v_name">b</data></node>
        <edge source="n0" target="n1"><data key="e_weight">2</data></edge>
        <edge source="n0" target="n2"><data key="e_weight">NaN</data></edge>`,
      ),
      ['a x 2'],
    ],
    [
      'GraphML with defaults, and edges before nodes',
      graphml(
        '<key id="s" for="node" attr.name="side"><default>left</default></key><key id="w" for="edge" attr.name="weight"><default>4</default></key>',
        `${edges('xa')}<edge source="b" target="x"><data key="w"> 2 </data></edge>${nodes('a', 'b')}<node id="x"><data key="s">right</data></node>`,
      ),
      ['a x 4', 'b x 2'],
    ],
    [
      'yEd GraphML, in which two nodes have one label',
      graphml(
        '<key id="d6" for="node" yfiles.type="nodegraphics"/>',
        ['x', 'a', 'a']
          .map(
            (label, at) =>
              `<node id="n${at}"><data key="d6"><y:ShapeNode><y:NodeLabel>${label}<y:LabelModel> </y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>`,
          )
          .join('') + edges(['n1', 'n0'], ['n2', 'n0']),
        'directed',
      ),
      ['a x 1', 'a (2) x 1'],
    ],
    [
      'Gephi GEXF, which leaves out a weight of 1',
      `<gexf><graph><attributes class="node"><attribute id="0" title="Kind"><default>person</default></attribute></attributes>
      <nodes><node id="0" label="a"><viz:size value="3"/></node><node id="1" label="x"><attvalues><attvalue for="0" value="job"/></attvalues></node>
      <node id="2" label="y"><attvalues><attvalue for="0" value="job"/></attvalues></node><node id="3" label="b"/></nodes>
      <edges><edge source="1" target="0" weight="2.0"/><edge source="2" target="3"/></edges></graph></gexf>`,
      ['a x 2', 'b y 1'],
    ],
    [
      'igraph GML',
      'Creator "igraph"\nVersion 1\ngraph\n[\n directed 0 # so\n node [ id 0 name "x" type 1 graphics [ w 3 ] ]\n node [ id 1 name "Zo&#235;" type 0 ]\n edge [ source 0 target 1 value 2.5 ]\n]',
      ['Zoë x 2.5'],
    ],
    [
      'Pajek lists',
      '% c\n*Vertices 4 2\n*Edgeslist\n1 3 4\n*Arcslist\n2 4\n',
      ['1 3 1', '1 4 1', '2 4 1'],
    ],
    [
      'a Pajek matrix',
      '*Vertices 5 2\n1 "a b" 0.1 0.2\n*Matrix\n1 0 2\n0 3.000 0.000\n',
      ['a b 3 1', '2 4 3', 'a b 5 2'],
    ],
    [
      'a Pajek project',
      '*Network n\n*Vertices 2 1\n*Arcs :1 "likes"\n2 1 c Blue\n*Partition p\n*Vertices 2\n1\n2\n',
      ['1 2 1'],
    ],
    [
      'NetworkX Pajek',
      '*vertices 3\n1 a 0.0 0.0 ellipse\n2 x 0.0 0.0 ellipse\n3 b 0.0 0.0 ellipse\n*edges\n1 2 2\n2 3 4\n',
      ['a x 2', 'b x 4'],
    ],
    ['NetworkX with either end first', "a x {'weight': 2}\nx b {}\n", ['a x 2', 'b x 1']],
    [
      'NetworkX with commas and other fields',
      `a b,x,{'note': "it's, {so}: 'weight': 9", 'at': {'weight': 7}, 'weight': np.float64(2.5)}\n`,
      ['a b x 2.5'],
    ],
    [
      'NetworkX with tuples',
      "('L', 1) ('R', 1) {'weight': 1e-05}\n",
      ["('L', 1) ('R', 1) 0.00001"],
    ],
    [
      'node-link with one name on each side, and a target listed first',
      nodeLink(
        [
          { id: 'a', group: 1 },
          { id: 'a', group: 2 },
          { id: 'b', group: 2 },
        ],
        ['aa', 'ba'],
      ),
      ['a a 1', 'b a 1'],
    ],
    [
      'node-link with tuples, places and NaN',
      '{"nodes": [{"id": ["L", 1], "age": NaN}, {"id": "NaN"}, {"id": "y"}], "links": [{"source": 0, "target": 1, "bid": 2}, {"source": 0, "target": 2, "bid": -Infinity}]}',
      ['(L, 1) NaN 2'],
    ],
  ])('%s', async (_, text, expected) => {
    expect(edgesOf(await read(text))).toEqual(expected);
  });
});

describe('the sides', () => {
  test.each([
    ['direction', graphml('', nodes('x', 'a') + edges('ax'), 'directed'), ['a x 1'], /direction/],
    [
      'colouring',
      graphml('', nodes('x', 'a', 'b', 'y') + edges('ax', 'yb')),
      ['x a 1', 'b y 1'],
      /2 components/,
    ],
    [
      'colouring, when arcs run both ways',
      graphml('', nodes('a', 'x', 'b') + edges('ax', 'xb'), 'directed'),
      ['a x 1', 'b x 1'],
      /two-coloured/,
    ],
    [
      'an attribute before direction',
      nodeLink(
        [
          { id: 'x', side: 'online' },
          { id: 'a', side: 'offline' },
        ],
        ['xa'],
        { directed: true },
      ),
      ['a x 1'],
      /“side”/,
    ],
    [
      'not an attribute that edges stay within',
      nodeLink(
        [
          { id: 'a', group: 1 },
          { id: 'x', group: 1 },
          { id: 'b', group: 2 },
        ],
        ['ax', 'xb'],
        { directed: false },
      ),
      ['a x 1', 'b x 1'],
      /two-coloured/,
    ],
    [
      'separate names in directed node-link',
      nodeLink('abc', ['ab', 'bc', 'ca'], { directed: true }),
      ['a b 1', 'b c 1', 'c a 1'],
      /two vertices/,
    ],
    [
      'the order of the links in one-way node-link',
      nodeLink('abxy', ['by', 'ax'], { directed: false }),
      ['b y 1', 'a x 1'],
      /direction/,
    ],
  ])('%s', async (_, text, expected, notice) => {
    const imported = await read(text);
    expect(edgesOf(imported)).toEqual(expected);
    expect(noticesOf(imported)).toMatch(notice);
  });
});

test('a second name for the weight counts only if no link has both', async () => {
  const withFields = (...fields) =>
    read(
      JSON.stringify({ links: fields.map((rest, at) => ({ source: 'a', target: at, ...rest })) }),
    );
  expect(edgesOf(await withFields({ value: 2 }, { weight: 3 }))).toEqual(['a 0 2', 'a 1 3']);
  expect(edgesOf(await withFields({ count: 2 }, { weight: 3, count: 'x' }))).toEqual([
    'a 0 1',
    'a 1 3',
  ]);
});

test('DIMACS costs are said to be weights', async () => {
  expect(noticesOf(await read('p asn 2 1\nn 2\na 2 1 5\n'))).toMatch(/costs were taken as weights/);
});

test.each([
  [
    'a b {}\nb c {}\nc d {}\nd e {}\ne a {}\n',
    /^Line 3: .*“a” – “b” – “c” – “d” – “e” – “a” is an odd cycle, of 5/,
  ],
  [nodeLink('abc', ['ab', 'bc', 'ca'], { directed: false }), /odd cycle, of 3/],
  [graphml('', nodes('a') + edges('aa')), /^Line 3: .*“a” – “a” is an odd cycle/],
  [graphml('', nodes('a') + edges('ax')), /^Line 3: “x” is not among the nodes/],
  [graphml('', nodes('a', 'a')), /^Line 3: the node “a” is listed twice/],
  [graphml('', '<node id="a">\n'), /^Line 4: it is not valid XML/],
  [
    `<!DOCTYPE graphml [<!ENTITY e "a">]>${graphml('', nodes('&e;'))}`,
    /^Line 3: it uses an entity/,
  ],
  [
    'graph [\nnode [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 weight +INF ] ]',
    /^Line 3: .*“\+INF”/,
  ],
  ['graph [\nnode [ id 1\n', /^Line 2: this “\[” is never closed/],
  ['*Vertices 3 2\n*Edges\n1 2\n', /^Line 3: “1” and “2” are on the same side/],
  ['*Vertices 3 2\n*Edges\n1 4\n', /^Line 3: the vertex “4”/],
  ['*Vertices 3 2\n*Matrix\n1\n', /^Line 2: .*2 × 1 values, but 1/],
  ['*Vertices 99999999999\n', /more than 200,000 vertices/],
  ['c\np asn 2 2\nn 1\na 1 2 3\n', /^Line 2: .*promises 2 arcs, but 1/],
  ['p max 2 1\n', /^Line 1: .*DIMACS “max”/],
  ["a x {'weight': 1}\nb x {'weight': 'high'}\n", /^Line 2: .*“high”/],
  ['Ann Lee x {}\n', /^Line 1: .*delimiter/],
  [nodeLink('aa', []), /“a” is listed twice/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('too many edges are refused before the rest is read, and repeats count once', async () => {
  const lists = (rowOf) => {
    const targets = Array.from({ length: 1000 }, (_, at) => 1101 + at).join(' ');
    const rows = Array.from({ length: 1100 }, (_, at) => `${rowOf(at)} ${targets}\n`);
    return `*Vertices 2100 1100\n*Edgeslist\n${rows.join('')}`;
  };
  await expect(read(`${lists((at) => at + 1)}oops\n`)).rejects.toThrow(/more than 1,000,000 edges/);
  expect((await read(lists(() => 1))).report.counts.edges).toBe(1000);
}, 30_000);
