import { signed } from '../../../shared/lessons/leads.ts';
import { percent } from '../../../shared/basics/numbers.ts';
import type { Inheritance } from '../../../shared/run/step.ts';
import { named, say } from '../../text/rich.ts';
import type { Narration } from './narration.ts';
import type { Round } from './selectors.ts';

/** The round's working as one of the two draws sees it. */
export function sideOf(
  { before, after, chance }: Inheritance,
  side: number,
): Pick<Inheritance, 'before' | 'after' | 'chance'> {
  return side === 0
    ? { before, after, chance }
    : { before: -before, after: -after, chance: 1 - chance };
}

export function inherit({ contenders, exchange, winner }: Round, who: string): Narration {
  const narration = { title: `Select: who wins ${who}?`, source: 'Gao et al.' };
  if (exchange?.role !== 'inherit') {
    return {
      ...narration,
      sentences: [say`Both draws hit ${named(contenders[0])}, so it wins and no lead changes.`],
    };
  }
  const won = contenders.findIndex(({ vertex }) => vertex === winner);
  const kept = exchange.arcs.findIndex((arc) => arc?.kept);
  const told = kept < 0 ? won : kept;
  const { before, after, chance } = sideOf(exchange, told);
  const name = named(contenders[told]);
  const why = exchange.arcs.some(Boolean)
    ? 'No arc from an earlier round is kept'
    : 'Neither has faced a rival before';
  return {
    ...narration,
    sentences: [
      kept < 0
        ? say`${why}, so both leads are 0 and a fair coin picks ${name}, whose lead becomes ${signed(after)}.`
        : say`The arc from the last contest of ${name} is kept, so it starts with a lead of ${signed(before)} and a ${percent(chance)} chance. It ${told === won ? 'wins' : 'loses'}, and its lead becomes ${signed(after)}.`,
      say`Whoever is behind is favoured, which makes a run of losses rare.`,
    ],
  };
}
