import type { Frame, StepView } from '../../shared/frames/frame.ts';
import { runnersOf } from '../../shared/frames/race.ts';
import { DUMMY } from '../../shared/run/step.ts';

/** With more vertices a side than this, finding the best matching by hand is no exercise. */
const MOST_BY_HAND = 8;

export function canFindOptimum({ counts }: Frame): boolean {
  return Math.max(counts.offline, counts.online) <= MOST_BY_HAND;
}

/** The one share that follows from the others, since they add up to 1. */
export function askedShare({ neighbours, sharers, dummyShare }: StepView): number | undefined {
  const listed = neighbours.filter(({ share }) => share > 0);
  if (listed.length < sharers) return undefined;
  return dummyShare > 0 ? DUMMY : listed.at(-1)?.vertex;
}

/** Whether the printed numbers single out the winner. They do not where a coin or a tie decides. */
export function canFindWinner(step: StepView, isGreedy: boolean): boolean {
  if (step.exchange?.role === 'reweight') {
    const { candidates } = step.exchange;
    return candidates.length === step.sharers && candidates.every(({ chance }) => chance % 1 === 0);
  }
  if (step.stretches) {
    const [first, second = Infinity] = runnersOf(step)
      .map(({ clock }) => clock)
      .sort((left, right) => left - right);
    return step.stretches.length === step.sharers && second - first > 0.001;
  }
  if (isGreedy && step.neighbours.length < step.degree) return false;
  if (!isGreedy && step.contenders.length === 1) return true;
  const scores = isGreedy
    ? step.neighbours.map(({ weight, heldBefore }) => weight - (heldBefore?.weight ?? 0))
    : step.contenders.map(({ strength }) => strength ?? 0);
  const [best = 0, second = 0] = scores.toSorted((left, right) => right - left);
  return best - Math.max(0, second) > 0.001;
}
