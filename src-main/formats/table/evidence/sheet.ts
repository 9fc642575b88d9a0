import type { Plan } from '../candidates.ts';
import type { Evidence } from './evidence.ts';

const nameOf = ({ grid }: Plan): string => grid.table.sheet ?? '';

/** Scores each sheet by its best reading. If sheets tie, the first is read. */
export const SHEET_EVIDENCE: Evidence<Plan>[] = [
  [
    'it is named as notes or as a list of vertices',
    -3,
    (plan) =>
      /read ?me|^(about|cover|info|legend|meta(data)?|notes?|nodes?|vertices|instructions?|contents)$/i.test(
        nameOf(plan),
      ),
  ],
  [
    'it has no weights',
    -1,
    (plan) =>
      plan.format === 'matrix'
        ? plan.weights.every(({ numbers }) => numbers.length === 0)
        : !plan.weight &&
          plan.grid.named.offline === undefined &&
          plan.sides.some(({ repeats }) => repeats === 0),
  ],
  [
    'it says one thing about each of a list of names',
    -3,
    (plan) =>
      plan.format === 'matrix'
        ? plan.weights.length < 2
        : plan.grid.named.online === undefined &&
          plan.sides[0].repeats === 0 &&
          (plan.sides[1].repeats === 0 || plan.sides[0].isId),
  ],
];
