import { expect, test } from 'vitest';
import { weightOf } from '../../../shared/run/instance.ts';
import { BLANK } from '../gallery.ts';
import { paste } from './paste.ts';

const STARTED = {
  offline: ['a', 'b'],
  online: [
    { label: 'x', edges: [{ vertex: 0, weight: 9 }] },
    { label: 'y', edges: [] },
  ],
};

/** Spaces stand for tabs and slashes for line ends, going in and coming out. */
function pasted(instance, block, vertex = 0, arrival = 0) {
  const text = block.replaceAll(' ', '\t').replaceAll('/', '\n');
  const {
    instance: { offline, online },
    notices = [],
  } = paste({ instance, notes: [] }, { text, vertex, arrival });
  const rows = offline.map((label, row) => [
    label,
    ...online.map(({ edges }) => weightOf(edges, row)),
  ]);
  const grid = [['', ...online.map(({ label }) => label)], ...rows]
    .map((cells) => cells.join(' '))
    .join('/');
  return { grid, notices };
}

test.each([
  ['bare numbers', '1/2', ' x y/a 9 0/b 0 1/c 0 2'],
  ['row labels', 'b 1/ann 2', ' x y/a 9 0/b 0 1/ann 0 2'],
  ['column labels', 'x late/1 2', ' x y late/a 9 0 0/b 1 0 2'],
  ['both labels', ' y late/ann 1 2', ' x y late/a 9 0 0/b 0 0 0/ann 0 1 2'],
  ['an edge list', 'a y 4/b x 5', ' x y/a 9 4/b 5 0'],
  ['missing cells and money', 'NA/$2', ' x y/a 9 0/b 0 0/c 0 2'],
  ['a table with totals', ' x y Total/a 1 2 3/b 3 4 7', ' x y/a 1 2/b 3 4'],
  ['a column of names', 'ann/bob', ' x y/a 9 0/b 0 0/ann 0 0/bob 0 0'],
])('%s, pasted at b–y', (_, block, grid) => {
  expect(pasted(STARTED, block, 1, 1).grid).toBe(grid);
});

test.each([
  ['Shop Mon Tue/Ann 1 2/Bob 3 4', ' Mon Tue/Ann 1 2/Bob 3 4'],
  ['Ann 1 2/Bob 3 4', ' v1 v2 v3/Ann 1 2 0/Bob 3 4 0'],
])('%j takes the place of a new session’s placeholders', (block, grid) => {
  expect(pasted(BLANK, block).grid).toBe(grid);
});

test('what a paste merges is reported', () => {
  expect(pasted(STARTED, 'a y 4/a y 5').notices.join(' ')).toMatch(/1 repeated pair/);
});
