import { hasShares } from '../../../shared/run/algorithms.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { Neighbour } from '../../../shared/frames/frame.ts';
import { vertexWord } from '../../../shared/lessons/lesson-source.ts';
import { num } from '../../../shared/basics/numbers.ts';
import type { Phase, Position } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import type { Askable, LiveValue } from '../../../shared/requests/writing-requests.ts';
import { FocusedFrame } from './focused-frame.ts';
import { written } from './values.ts';

/** A value's name in a lesson, its name in words, and the phase that shows it. */
type Listed = [expression: string, name: string, shownAt: Phase];

const OF_POUR: Listed[] = [
  ['beta', 'the price β', 'water-fill'],
  ['dummy-share', 'the dummy’s share', 'water-fill'],
  ['delta-P', 'the rise in P', 'water-fill'],
  ['delta-D', 'the rise in D', 'water-fill'],
];
const GAIN: Listed = ['gain', 'the gain', 'match'];

const totals = (booked: Phase): Listed[] => [
  ['P', 'the primal P', booked],
  ['D', 'the dual D', booked],
  ['value', 'the matching’s value', 'match'],
  ['OPT', 'the optimum OPT', 'account'],
  ['P/OPT', 'the ratio P/OPT', 'account'],
];

function ofNeighbour(at: FocusedFrame, { vertex, label }: Neighbour): Listed[] {
  const word = vertexWord(label, vertex);
  const ofEdge: Listed[] = [
    [`weight ${word}`, `the weight of ${label}’s edge`, 'arrive'],
    [`held-before ${word}`, `what ${label} held before`, 'arrive'],
    [`held ${word}`, `what ${label} holds after`, 'match'],
  ];
  if (!hasShares(at.frame.settings)) return ofEdge;
  return [
    ...ofEdge,
    [`opening ${word}`, `${label}’s opening offer`, 'arrive'],
    [`share ${word}`, `${label}’s share`, 'water-fill'],
    [`alpha ${word}`, `${label}’s α after`, 'water-fill'],
    [`reset-chance ${word}`, `${label}’s chance of a reset`, 'water-fill'],
    [`desired ${word}`, `what ${label} asks for`, 'tournament'],
    ...at
      .about(vertex)
      .bands('after')
      .map(({ upTo }): Listed => [
        `y ${word} ${upTo}`,
        `${label}’s y after, at level ${num(upTo, 10)}`,
        'water-fill',
      ]),
  ];
}

/** Those that have a value at this moment. */
function valuesOf(at: FocusedFrame, group: string, listed: Listed[]): LiveValue[] {
  return listed.flatMap(([expression, name, shownAt]) => {
    try {
      return [{ group, name, expression, shownAt, written: written(expression, at) }];
    } catch (error) {
      if (error instanceof LabError) return [];
      throw error;
    }
  });
}

export function askableAt(reader: RunReader, position: Position): Askable {
  const at = new FocusedFrame(reader, position, null, null);
  const { step, settings } = at.frame;
  if (!step) return { values: [], banded: [] };
  const isPoured = hasShares(settings);
  const neighbours = step.neighbours.toSorted((left, right) => left.vertex - right.vertex);
  return {
    values: [
      ...valuesOf(at, 'This arrival', isPoured ? [...OF_POUR, GAIN] : [GAIN]),
      ...valuesOf(at, 'Totals after it', totals(isPoured ? 'water-fill' : 'match')),
      ...neighbours.flatMap((one) => valuesOf(at, `Vertex ${one.label}`, ofNeighbour(at, one))),
    ],
    banded: neighbours
      .filter(({ vertex }) => isPoured && at.about(vertex).bands('after').length > 1)
      .map(({ vertex, label }) => ({ vertex, label })),
  };
}
