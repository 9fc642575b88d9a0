import type { Beat, Block, LessonPage, Prediction } from '../../shared/lesson.ts';

/** Text that goes with one picture. The picture and any question are those of `beat`. */
export interface Passage {
  blocks: Block[];
  beat: Beat;
}

/** Leaves out the text after each question, because it gives the answer away. */
export function passagesOf({ beats }: LessonPage): Passage[] {
  const passages: Passage[] = [];
  for (const [index, beat] of beats.entries()) {
    const isAnswer = index > 0 && beats[index - 1].prediction !== null;
    if (isAnswer && !beat.prediction) continue;
    const blocks = isAnswer ? [] : beat.blocks;
    const last = passages.at(-1);
    if (
      last &&
      !last.beat.prediction &&
      last.beat.tick === beat.tick &&
      last.beat.figure === beat.figure
    )
      Object.assign(last, { blocks: [...last.blocks, ...blocks], beat });
    else passages.push({ blocks, beat });
  }
  return passages;
}

/** Each question, with the text that `passagesOf` left out after it. */
export function answersOf({ beats }: LessonPage): { prediction: Prediction; blocks: Block[] }[] {
  return beats.flatMap(({ prediction }, index) =>
    prediction ? [{ prediction, blocks: beats.at(index + 1)?.blocks ?? [] }] : [],
  );
}
