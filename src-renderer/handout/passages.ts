import type { Beat, Block, LessonPage, Prediction } from '../../shared/lessons/lesson.ts';

/** Text that goes with one picture. The picture and any question are those of `beat`. */
export interface Passage {
  blocks: Block[];
  beat: Beat;
  /** False where it would repeat the picture of the question just before. */
  hasPicture: boolean;
}

function pictureOf({ tick, figure, poured, focus, level, hidden, highlights }: Beat): string {
  return JSON.stringify([
    tick,
    figure,
    poured,
    focus,
    level,
    hidden,
    highlights.includes('ledger'),
  ]);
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
    const isNew = !last || pictureOf(last.beat) !== pictureOf(beat);
    if (
      last &&
      !last.beat.prediction &&
      last.beat.tick === beat.tick &&
      last.beat.figure === beat.figure
    ) {
      const hasPicture = last.hasPicture || isNew;
      Object.assign(last, { blocks: [...last.blocks, ...blocks], beat, hasPicture });
    } else if (blocks.length > 0 || beat.prediction || !asked) {
      passages.push({ blocks, beat, hasPicture: isNew });
    }
  }
  return passages;
}
