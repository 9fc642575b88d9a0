import type { StepView } from '../../../shared/frames/frame.ts';
import { percent } from '../../../shared/basics/numbers.ts';
import type { Candidate } from '../../../shared/run/step.ts';
import { marked, named, say } from '../../text/rich.ts';
import { type Narrator, winnerOf } from './narration.ts';
import { match } from './primal-dual.ts';

/** Those that have a lane, and so a name. The winner always does. */
export function candidatesOf({
  exchange,
  neighbours,
}: StepView): (Candidate & { label: string })[] {
  if (exchange?.role !== 'reweight') return [];
  return exchange.candidates.flatMap((candidate) => {
    const neighbour = neighbours.find(({ vertex }) => vertex === candidate.vertex);
    return neighbour ? [{ ...candidate, label: neighbour.label }] : [];
  });
}

export const reweight: Narrator = (step, who) => {
  const narration = { title: `Select: who wins ${who}?`, source: 'Gao et al.' };
  const winner = candidatesOf(step).find(({ vertex }) => vertex === step.winner);
  if (step.sharers === 0)
    return { ...narration, sentences: [say`No vertex has a share, so nobody is picked.`] };
  if (!winner) {
    return {
      ...narration,
      sentences: [
        say`Every vertex with a share has won before, so nobody is picked.`,
        say`With vertex weights a second win is worth nothing. With edge weights it may be the one that matters.`,
      ],
    };
  }
  return {
    ...narration,
    sentences: [
      say`Only a vertex that has never won can win. Its chance is in proportion to $s_i / f(x_i)$, which grows with the sum $x_i$ of its earlier shares.`,
      say`The winner is ${named(winner)}, whose share of ${marked('share', winner.share, winner.vertex)} gave it a ${percent(winner.chance)} chance.`,
    ],
  };
};

/** The semi-OCS never picks the dummy, so an unmatched arrival has another reason. */
export const matchOnce: Narrator = (step, who, frame) => {
  const narration = match(step, who, frame);
  return winnerOf(step)
    ? narration
    : {
        ...narration,
        sentences: [say`Nobody was picked for ${who}, so every vertex keeps what it held.`],
      };
};
