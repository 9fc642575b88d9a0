import type { Beat, Block, LessonPage, Prediction } from '../../shared/lesson.ts';

/** Text that goes with one picture. The picture and any question are those of `beat`. */
export interface Passage {
  blocks: Block[];
  beat: Beat;
}

/**
 * What follows a question gives its answer away. So after one that is left open, a page has only
 * its other questions, each with the text that leads up to it.
 */
export function passagesOf(
  { beats }: LessonPage,
  isSolved: (question: Prediction) => boolean,
): Passage[] {
  const passages: Passage[] = [];
  let followsOpenQuestion = false;
  for (const [index, beat] of beats.entries()) {
    const asked = index > 0 ? beats[index - 1].prediction : null;
    const isHiddenAnswer = asked !== null && !isSolved(asked);
    followsOpenQuestion ||= isHiddenAnswer;
    if (followsOpenQuestion && !beat.prediction) continue;
    const blocks = isHiddenAnswer ? [] : beat.blocks;
    const last = passages.at(-1);
    if (
      last &&
      !last.beat.prediction &&
      last.beat.tick === beat.tick &&
      last.beat.figure === beat.figure
    )
      Object.assign(last, { blocks: [...last.blocks, ...blocks], beat });
    else if (blocks.length > 0 || beat.prediction || !asked) passages.push({ blocks, beat });
  }
  return passages;
}
