import { plural } from '../../../shared/run/words.ts';
import { marked, named, say } from '../../text/rich.ts';
import { type Narrator, winnerOf } from './narration.ts';
import * as primalDual from './primal-dual.ts';

export const arrive: Narrator = (step, who) => {
  const best = winnerOf(step);
  return {
    title: `Arrive: what does ${who} bring?`,
    source: 'Section 1',
    sentences: [
      say`${who} arrives with ${plural(step.degree, 'edge')}. Greedy asks only what each would gain over the weight already held.`,
      best
        ? say`The largest gain is ${step.gain}, at ${named(best)}; a tie goes to the first vertex.`
        : say`None would gain anything.`,
    ],
  };
};

export const match: Narrator = (step, who, frame) => {
  const narration = primalDual.match(step, who, frame);
  return winnerOf(step)
    ? narration
    : { ...narration, sentences: [say`No edge would gain anything, so greedy passes.`] };
};

export const account: Narrator = (step, who) => {
  const winner = winnerOf(step);
  return {
    title: `Account: does ${who} pay its way?`,
    source: 'Fact 6.1',
    sentences: winner
      ? [
          say`The gain of ${marked('delta-P', step.gain)} is split evenly: ${marked('delta-alpha', step.account.alphaBelow)} to $\alpha_i$ of ${named(winner)}, and ${marked('beta', step.beta)} to $\beta_j$. So $\Delta P = \Delta D$.`,
          say`Each $\alpha_i$ is half of what is held and $\beta_j$ is half the best gain, so together they cover half of every edge.`,
        ]
      : [
          say`Nothing was gained, so $\beta_j$ = 0. Each neighbour holds at least its new edge’s weight, and its $\alpha_i$ covers half of that.`,
        ],
  };
};
