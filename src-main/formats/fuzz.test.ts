import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LabError } from '../../shared/basics/errors.ts';
import { read } from './testing/reading.ts';

const CASES =
  'dimacs.asn gexf.gexf gml.gml graphml.graphml jsonlist.json nodeindex.json nxdict.edgelist pajek.net samename.json sizeline.txt tuples.json undirected.json';

const SAMPLES = [
  ...CASES.split(' ').map((name) => [name, readFileSync(`fixtures/import-cases/${name}`, 'utf8')]),
  ['Pajek sections', '*Vertices 4 2\n1 "a"\n*Matrix\n1 0\n2 3\n*Arcslist\n1 3 4\n'],
  ['nested JSON', '{"x":{"a":2,"b":3},"y":{"a":null,"b":4}}'],
  ['split JSON', '{"columns":["x","y"],"index":["a","b"],"data":[[2,NaN],[3,4]]}'],
  ['JSON Lines', '{"u":"a","v":"x","w":2}\n{"u":"b","v":"x","w":3}\n'],
];

const JUNK = [
  ...'"\'\n ,:[]{}<>*#-019',
  '',
  '""',
  '[]',
  '{}',
  'null',
  'NaN',
  '1e999',
  '&#0;',
  '"__proto__"',
];

test.each(SAMPLES)('damage to %s gives a sound instance or a refusal', async (_, sample) => {
  const pieces = sample.match(/"[^"]*"|[\w.]+|[^]/g);
  const junk = fc.oneof(
    fc.constantFrom(...JUNK),
    fc.constantFrom(...pieces, ...sample.split(/(?<=\n)/)),
  );
  const damage = fc.array(fc.tuple(fc.nat(pieces.length), fc.nat(2), junk), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(damage, async (cuts) => {
    const damaged = [...pieces];
    for (const [at, count, insert] of cuts) damaged.splice(at, count, insert);
    const outcome = await read(damaged.join('')).catch((error) => error);
    if (outcome instanceof LabError) return;
    if (outcome instanceof Error) throw outcome;
    const { offline, online } = outcome.instance;
    for (const labels of [offline, online.map(({ label }) => label)])
      expect(new Set(labels.filter(Boolean)).size).toBe(labels.length);
    const edges = online.flatMap((arrival) => arrival.edges);
    expect(
      edges.filter(({ vertex, weight }) => !(offline[vertex] && weight > 0 && weight <= 1e100)),
    ).toEqual([]);
  });
  await fc.assert(property, { seed: 10, numRuns: 500 });
});
