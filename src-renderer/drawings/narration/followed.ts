import { marked, named, say } from '../../text/rich.ts';
import { byShare, type Narrator } from './narration.ts';
import { account } from './primal-dual.ts';

/** The paper's account, with what stands in for its reset. `spender` is what uses up luck in a gap. */
export const followedAccount =
  (source: string, spender: string): Narrator =>
  (step, who, frame) => {
    const paper = account(step, who, frame);
    const lighter = byShare(step).find(({ vertex, weight }) =>
      frame.lanes.some(
        (lane) => lane.vertex === vertex && lane.bands.some(({ upTo }) => upTo > weight),
      ),
    );
    return {
      ...paper,
      source,
      sentences: lighter
        ? paper.sentences.with(
            2,
            say`Above it ${named(lighter)} has no reset: ${spender} ${marked('cost', 'spends some luck')}.`,
          )
        : paper.sentences,
    };
  };
