import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/algorithms.ts';
import { range } from '../../../shared/arrays.ts';
import { frameAt } from '../../../src-main/lab/frames/frame.ts';
import { buildLesson } from '../../../src-main/lab/lessons/build.ts';
import { questionsAt } from './questions.ts';

test.each(ALGORITHMS)('every question offered under %s is sound, and then moves on', (name) => {
  const page = `# Mine\n## One\n@set algorithm=${name} m=3\n`;
  const [run] = buildLesson('', page, true).scenes.values();
  for (const arrival of [-1, ...range(7)]) {
    const frame = frameAt(run, { arrival, phase: 'account' });
    for (const { lead, words, close } of questionsAt(frame)) {
      const [asked, told] = buildLesson('', page + lead + words + close, true).lesson.pages[0]
        .beats;
      expect(told.tick - asked.tick).toBe(asked.prediction.kind === 'text' ? 0 : 1);
    }
  }
});
