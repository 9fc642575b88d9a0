import type { Frame, Neighbour, StepView } from '../../../shared/frames/frame.ts';
import type { Rich } from '../../text/rich.ts';

export interface Narration {
  title: string;
  sentences: Rich[];
  /** Where the paper has it. */
  source: string;
}

/** `who` is the arrival's label, cut to fit in a sentence. */
export type Narrator = (step: StepView, who: string, frame: Frame) => Narration;

export function winnerOf(step: StepView): Neighbour | undefined {
  return step.neighbours.find(({ vertex }) => vertex === step.winner);
}

export function byShare(step: StepView): Neighbour[] {
  return step.neighbours
    .filter(({ share }) => share > 0)
    .sort((left, right) => right.share - left.share);
}
