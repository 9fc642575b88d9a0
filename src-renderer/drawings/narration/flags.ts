import { named, say } from '../../text/rich.ts';
import type { Narration } from './narration.ts';
import { contenderOf, type Round } from './selectors.ts';

export function probe(round: Round, who: string): Narration {
  const { exchange, draws } = round;
  const narration = { title: `Select: who wins ${who}?`, source: 'Gao et al.' };
  const winner = named(contenderOf(round, round.winner));
  if (exchange?.role !== 'probe')
    return {
      ...narration,
      sentences: [say`Both of the pair are ${winner}, so it wins and no flag flips.`],
    };

  const probed = named(contenderOf(round, draws[exchange.side]));
  return {
    ...narration,
    sentences: [
      exchange.before[exchange.side]
        ? say`A fair coin probes ${probed}. Its flag is up, so it wins, and the flag goes down.`
        : say`A fair coin probes ${probed}. Its flag is down, so ${winner} wins, and the flag goes up.`,
      say`An element that is probed twice running wins one of those rounds.`,
    ],
  };
}
