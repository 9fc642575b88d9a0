import { comparable } from '../../../shared/lessons/answer-file.ts';
import type { Decision } from '../../../shared/lessons/marks.ts';
import { type QuestionPrint, sameQuestions } from '../../../shared/lessons/question-prints.ts';
import { accountOf, partsOf } from './course-sites.ts';
import { nameKey } from './papers.ts';
import { groupBy, type Student } from './students.ts';

export type Score = Extract<Decision, { kind: 'score' }>;

/** Which of a version's questions a decision was about, if it still has that one. */
export function keyNow(
  decided: { version: string; print: QuestionPrint },
  version: string,
  prints: QuestionPrint[],
): string | undefined {
  const { key } = decided.print;
  return decided.version === version ? key : sameQuestions([decided.print], prints).get(key);
}

function sharedEnding(one: string, other: string): number {
  const [these, those] = [partsOf(one).reverse(), partsOf(other).reverse()];
  const differing = these.findIndex((part, index) => part !== those[index]);
  return differing < 0 ? these.length : differing;
}

/** Of namesakes, the one whose file lies where the scored one lay. A tie goes to nobody. */
function scoredAmong(near: Student[], score: Score): Student | undefined {
  const [id, account] = [comparable(score.id), accountOf(score.file)];
  const [best, next]: ({ student: Student; fit: number } | undefined)[] = near
    .filter((student) => !student.some((one) => id && one.id && one.id !== id))
    .filter(
      (student) =>
        !student.some((one) => account && one.account && one.account.key !== account.key),
    )
    .map((student) => ({
      student,
      fit: Math.max(
        ...student.map(
          (one) =>
            (account && one.account ? 4000 : 0) +
            (one.id === id ? 2000 : 0) +
            (one.name === nameKey(score.student) ? 1000 : 0) +
            sharedEnding(one.file, score.file),
        ),
      ),
    }))
    .sort((left, right) => right.fit - left.fit);
  return best?.fit === next?.fit ? undefined : best?.student;
}

/** The lecturer's scores for each student, the earliest first. */
export function scoresBy(students: Student[], decisions: Decision[]): Map<Student, Score[]> {
  const byName = groupBy(students, (student) => student.map(({ name }) => name));
  const byId = groupBy(students, (student) => student.flatMap(({ id }) => id || []));
  const scores = new Map(students.map((student): [Student, Score[]] => [student, []]));
  for (const score of decisions) {
    if (score.kind !== 'score') continue;
    const near = [byName.get(nameKey(score.student)), byId.get(comparable(score.id))];
    const student = scoredAmong([...new Set(near.flatMap((some) => some ?? []))], score);
    if (student) scores.get(student)?.push(score);
  }
  return scores;
}
