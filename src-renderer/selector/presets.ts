import { range } from '../../shared/basics/arrays.ts';

interface Preset {
  name: string;
  gaps: number[];
  /** For multisets of this size. */
  rounds: (size: number) => string[];
}

const RIVALS = [...'bcdefghijklmnopqrstuvwxyz'];

/** `count` copies of a, and then rivals from the `first` on. */
function multiset(size: number, count: number, first: number): string {
  const own = Math.min(count, size - 1);
  return range(size)
    .map((slot) => (slot < own ? 'a' : RIVALS[(first + slot - own) % RIVALS.length]))
    .join(' ');
}

export const PRESETS: Preset[] = [
  {
    name: 'The same rivals every round',
    gaps: [],
    rounds: (size) => range(6).map(() => multiset(size, 1, 0)),
  },
  {
    name: 'New rivals every round',
    gaps: [],
    rounds: (size) => range(4).map((round) => multiset(size, 1, round * (size - 1))),
  },
  {
    name: 'Repeated elements',
    gaps: [],
    rounds: (size) => [2, 3, 1, 2].map((count) => multiset(size, count, count)),
  },
  {
    name: 'A gap in the middle',
    gaps: [2],
    rounds: (size) => range(5).map(() => multiset(size, 1, 0)),
  },
  {
    name: 'Vectors: many small shares',
    gaps: [],
    rounds: () => range(10).map(() => 'a=0.1 b=0.45 c=0.45'),
  },
  {
    name: 'Vectors: a small gap',
    gaps: [2],
    rounds: () => ['a=1/4 b=3/4', 'a=1/4 c=3/4', 'a=0.05 b=0.5', 'a=1/4 b=3/4', 'a=1/4 c=3/4'],
  },
];
