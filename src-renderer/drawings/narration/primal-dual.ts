import { plural } from '../../../shared/run/words.ts';
import { marked, named, say, series } from '../../text/rich.ts';
import { byShare, type Narrator, winnerOf } from './narration.ts';

export const arrive: Narrator = ({ neighbours, degree }, who) => {
  const [best] = neighbours.toSorted((left, right) => right.opening - left.opening);
  const narration = { title: `Arrive: what does ${who} bring?`, source: 'Fact 6.1' };
  if (!best)
    return {
      ...narration,
      sentences: [
        say`${who} has no edges, so there is nothing to cover and nobody to match it to.`,
      ],
    };
  return {
    ...narration,
    sentences: [
      say`${who} arrives with ${plural(degree, 'edge')}, and the dual must cover $\Gamma w_{ij}$ on ${degree > 1 ? 'each' : 'it'}.`,
      best.opening > 0
        ? say`What $\alpha_i$ leaves uncovered is that neighbour’s offer. The highest is ${best.opening}, from ${named(best)}.`
        : say`Here $\alpha_i$ already covers that, so no neighbour makes an offer.`,
    ],
  };
};

export const waterFill: Narrator = (step, who) => {
  const { neighbours, beta, dummyShare, sharers, degree } = step;
  const narration = { title: `Water-fill: how is ${who} shared?`, source: 'Lemma 6.4' };
  if (sharers === 0) {
    return {
      ...narration,
      sentences: [
        say`No offer starts above 0, so no neighbour needs a share. The dummy takes all of ${who}, and $\beta_j$ = 0.`,
      ],
    };
  }
  const level =
    dummyShare > 0
      ? say`Even at level 0 the shares add up to only ${1 - dummyShare}, so $\beta_j$ = 0 and the dummy takes the other ${dummyShare}.`
      : sharers === 1
        ? say`${named(byShare(step)[0])} takes all of it, and what it still offers then is the level: $\term{beta}{\beta_j}$ = ${marked('beta', beta)}.`
        : say`Lower the level until the shares add up to 1: that happens at $\term{beta}{\beta_j}$ = ${marked('beta', beta)}.`;
  const left = neighbours.filter(({ share }) => share === 0);
  const count = degree - sharers;
  const losers =
    left.length === count ? series(left.map(named)) : say`${plural(count, 'neighbour')}`;
  const rest =
    count === 0
      ? []
      : [
          count === 1
            ? say`${losers} starts at or below it, and gets nothing.`
            : say`${losers} start at or below it, and get nothing.`,
        ];
  return {
    ...narration,
    sentences: [
      say`As a lane’s lines fall, ${marked('delta-alpha', 'its α grows')} and ${marked('offer', 'its offer')} drops.`,
      level,
      ...rest,
    ],
  };
};

export const match: Narrator = (step, who) => {
  const winner = winnerOf(step);
  const source = 'Section 4.1';
  if (!winner) {
    return {
      title: `Match: ${who} stays unmatched`,
      source,
      sentences: [
        say`The dummy won, so ${who} goes to nobody and every vertex keeps what it held.`,
      ],
    };
  }
  const { weight, heldBefore } = winner;
  const outcome = !heldBefore
    ? say`It held nothing, so the run gains all ${weight}.`
    : step.gain > 0
      ? say`It disposes of its edge of weight ${heldBefore.weight} for free, so the run gains ${step.gain}.`
      : say`It already holds ${heldBefore.weight}, so it disposes of the new edge and the run gains nothing. The shares were set without knowing who had won before.`;
  return {
    title: `Match: ${who} goes to ${winner.label}`,
    source,
    sentences: [say`${named(winner)} takes ${who} by an edge of weight ${weight}.`, outcome],
  };
};

export const account: Narrator = (step, who) => {
  const { account, beta, surplus, balanced } = step;
  const narration = { title: `Account: does ${who} pay its way?`, source: 'Lemma 6.5' };
  if (step.sharers === 0)
    return {
      ...narration,
      sentences: [
        say`No vertex took a share, so no step function moves, and $\Delta P = \Delta D = 0$. Any new edge was covered already.`,
      ],
    };

  const alphaGain = account.alphaBelow + account.alphaAbove;
  const [reset] = byShare(step).filter(({ resetChance }) => resetChance > 0);
  const verdict = balanced
    ? say`so $\Delta P \ge \Delta D$.`
    : say`which is ${marked('surplus', -surplus)} too much: here the proof fails.`;
  return {
    ...narration,
    sentences: [
      say`The pour gave $P$ ${marked('delta-P', account.primalGain)}, and $D$ ${marked('delta-alpha', alphaGain)} + ${marked('beta', beta)}, ${verdict}`,
      say`Below an edge’s weight, ${marked('y-fall', 'the fall of y')} pays for both.`,
      reset
        ? say`Above it ${named(reset)} has a ${marked('gap', 'gap')}, and the ${marked('refund', 'refund')} pays for the ${marked('cost', 'reset')}.`
        : say`Above it nothing is reset here.`,
    ],
  };
};
