import { marked, named, say } from '../../text/rich.ts';
import { byShare, type Narrator } from './narration.ts';
import { account } from './primal-dual.ts';

/** The paper's account, with what stands in for its reset. */
export const trackedAccount: Narrator = (step, who, frame) => {
  const paper = account(step, who, frame);
  const lighter = byShare(step).find(({ vertex, weight }) =>
    frame.lanes.some(
      (lane) => lane.vertex === vertex && lane.bands.some(({ upTo }) => upTo > weight),
    ),
  );
  return {
    ...paper,
    source: 'Lemma 6.5, tracked',
    sentences: lighter
      ? paper.sentences.with(
          2,
          say`Above it ${named(lighter)} has no reset: each draw ${marked('cost', 'spends some luck')}.`,
        )
      : paper.sentences,
  };
};
