import { positionAt } from '../../shared/run/position.ts';
import type { WRITING_REQUESTS } from '../../shared/requests/writing-requests.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { askableAt } from './lessons/askable.ts';
import { faultIn } from './lessons/own-lessons.ts';
import { variationOf } from './lessons/sets.ts';

export function writingHandlers({ course }: Parts): Pick<Handlers, keyof typeof WRITING_REQUESTS> {
  return {
    askable: ({ scene, tick }) => {
      const run = course.scene(scene);
      return askableAt(run, positionAt(tick, run.header().settings.algorithm));
    },
    lessonFault: ({ source }) => ({ fault: faultIn(source) }),
    trySets: ({ source }) => {
      const { sets, cautions } = variationOf('', source, true);
      return { count: sets.length, cautions };
    },
  };
}
