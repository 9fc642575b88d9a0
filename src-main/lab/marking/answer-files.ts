import { type AnswerFile, answerFileSchema } from '../../../shared/answer-file.ts';
import { questionsOf } from '../../../shared/answers.ts';
import type { AnswerText, Marks } from '../../../shared/marks.ts';
import type { Lesson, Prediction } from '../../../shared/lesson.ts';
import { quoted } from '../../../shared/words.ts';
import { folded } from '../../formats/table/text-cells.ts';

export type HandedIn = AnswerFile & { file: string };

/** Null if it is damaged, or no file of answers at all. */
export function parseAnswers(text: string | null): AnswerFile | null {
  try {
    return answerFileSchema.safeParse(JSON.parse(text?.replace(/^\ufeff/, '') ?? '')).data ?? null;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

function fitsQuestions({ answers }: AnswerFile, questions: Map<string, Prediction>): boolean {
  return Object.entries(answers).every(([key, answer]) => {
    const question = questions.get(key);
    if (!question || (answer.kind !== 'shown' && answer.kind !== question.kind)) return false;
    return (
      answer.kind !== 'choice' || answer.chosen.every((option) => option < question.options.length)
    );
  });
}

/**
 * Splits the files into those to mark and those to skip. If a student has two, the first by file
 * name counts.
 */
export function sortHandedIn(
  lesson: Lesson,
  files: AnswerText[],
): { handedIn: HandedIn[]; skipped: Marks['skipped'] } {
  const questions = new Map(questionsOf(lesson).map((question) => [question.key, question]));
  const byStudent = new Map<string, HandedIn>();
  const skipped: Marks['skipped'] = [];

  const admit = ({ name, text }: AnswerText): string | null => {
    if (text === null) return 'It could not be read, or is too large to be a file of answers.';
    const answers = parseAnswers(text);
    if (!answers) return 'It is damaged, or is not a file of answers.';
    if (answers.lesson.title !== lesson.title)
      return `It is for another lesson, ${quoted(answers.lesson.title)}.`;
    if (answers.lesson.version !== lesson.version)
      return 'It is for another version of this lesson.';
    if (!fitsQuestions(answers, questions))
      return 'It is damaged: its answers do not fit the questions.';
    const student = folded(answers.student).replace(/\s+/g, ' ').toLowerCase();
    const first = byStudent.get(student);
    if (!first) byStudent.set(student, { ...answers, file: name });
    if (!first) return null;
    return JSON.stringify(first.answers) === JSON.stringify(answers.answers)
      ? `It is a duplicate of ${first.file}.`
      : `It is a duplicate: ${quoted(answers.student)} also handed in ${first.file}, with other answers. That one was marked.`;
  };

  // "a.json" comes before its copy "a (1).json".
  const stem = ({ name }: AnswerText): string => name.replace(/(\.answers)?\.json$/i, '');
  for (const file of files.toSorted((left, right) => stem(left).localeCompare(stem(right), 'en'))) {
    const reason = admit(file);
    if (reason) skipped.push({ file: file.name, reason });
  }
  return { handedIn: [...byStudent.values()], skipped };
}
