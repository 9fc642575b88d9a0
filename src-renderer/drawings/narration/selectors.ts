import { percent } from '../../../shared/basics/numbers.ts';
import type { ContenderView } from '../../../shared/frames/frame.ts';
import type { Exchange } from '../../../shared/run/step.ts';
import { marked, named, type Rich, say, series } from '../../text/rich.ts';
import type { Narration, Narrator } from './narration.ts';

/** The selector's part of a step. The Selector view has this much without any matching. */
export type Round = Pick<Parameters<Narrator>[0], 'contenders' | 'draws' | 'exchange' | 'winner'>;

const times = (count: number): string => ['once', 'twice'][count - 1] ?? `${count} times`;

export function contenderOf({ contenders }: Round, vertex: number): ContenderView {
  return contenders.find((contender) => contender.vertex === vertex) ?? contenders[0];
}

export const drawOnce: Narrator = ({ contenders }, who) => ({
  title: `Sample: who is drawn for ${who}?`,
  source: 'Section 2.1',
  sentences: [
    say`One draw falls on the bar of shares, and it hits ${named(contenders[0])}, who wins outright.`,
    say`The draw knows nothing of earlier rounds, so a vertex can be unlucky again and again.`,
  ],
});

export const sample: Narrator = ({ contenders, draws }, who) => {
  const tally = series(
    contenders.map((contender) => say`${named(contender)} (${times(contender.multiplicity)})`),
  );
  return {
    title: `Sample: who contends for ${who}?`,
    source: 'Lemma 5.1',
    sentences: [
      say`$m$ = ${draws.length} independent ${marked('draw', 'draws')} fall on the bar of shares. They hit ${tally}.`,
      say`The selector is given only this ${marked('multiset', 'multiset')}, and never sees a weight.`,
    ],
  };
};

export function tournament(round: Round, who: string): Narration {
  const winner = contenderOf(round, round.winner);
  const narration = { title: `Tournament: who wins ${who}?`, source: 'Lemma 7.12' };
  if (winner.strength === null) {
    return {
      ...narration,
      sentences: [
        say`Every draw hit ${named(winner)}, so it wins unopposed. It still uses up ${winner.multiplicity} entries of its win sequence.`,
      ],
    };
  }
  const [keenest] = round.contenders.toSorted(
    (left, right) => (right.desired ?? 0) - (left.desired ?? 0),
  );
  const upset =
    (keenest.desired ?? 0) > (winner.desired ?? 0)
      ? say`, although ${named(keenest)} asked for ${marked('desired', percent(keenest.desired ?? 0), keenest.vertex)}`
      : '';
  return {
    ...narration,
    sentences: [
      say`A contender’s ${marked('entry', 'entries')} set the chance that it ${marked('desired', 'asks for')}, and in the long run it ${marked('win-chance', 'wins')} at least that often. A tall entry comes only after low ones.`,
      say`This time ${named(winner)} is ${marked('strength', 'strongest', winner.vertex)}${upset}.`,
    ],
  };
}

export function tagsOf({ exchange }: Round): Exchange | null {
  return exchange?.role === 'send' || exchange?.role === 'receive' ? exchange : null;
}

export function exchange(round: Round, who: string): Narration {
  const winner = named(contenderOf(round, round.winner));
  const narration = { title: `Select: who wins ${who}?`, source: 'Definition 2' };
  const tags = tagsOf(round);
  if (!tags)
    return {
      ...narration,
      sentences: [say`Both draws hit ${winner}, so it wins and no tag changes.`],
    };

  const { role, side, before, after } = tags;
  const tagged = (index: 0 | 1): Rich => named(contenderOf(round, round.draws[index]));
  let account: Rich;
  if (side === null)
    account = say`This round receives, but both tags are blank, so a fair coin picks ${winner}.`;
  else if (role === 'send')
    account = say`This round sends: a fair coin picks ${winner}, and ${tagged(side)} is tagged “${after[side]}” for a later round to read.`;
  else
    account = say`This round receives: ${tagged(side)} carries the tag “${before[side]}” from its last round against a rival, so now the opposite happens, and ${winner} wins.`;
  return {
    ...narration,
    sentences: [account, say`Tags make it less likely that a vertex loses twice running.`],
  };
}
