import { questionsOf, scoreOf, type StudentAnswer, verdictOn } from '../../../shared/answers.ts';
import type { AnswerText, Marks, QuestionMarks, StudentMarks } from '../../../shared/marks.ts';
import type { Lesson, Prediction } from '../../../shared/lesson.ts';
import { num } from '../../../shared/numbers.ts';
import { type Cell, csvLines } from '../../formats/write-csv.ts';
import { plainText } from '../lessons/build.ts';
import { sortHandedIn } from './answer-files.ts';

export const MARKS_HEADER = ['student', 'score', 'out_of', 'percent'];

function inWords({ options }: Prediction, answer: StudentAnswer | undefined): string | null {
  switch (answer?.kind) {
    case 'choice':
      return (
        options
          .flatMap(({ label }, index) => (answer.chosen.includes(index) ? label : []))
          .join(', ') || 'none of them'
      );
    case 'number':
      return String(answer.value);
    case 'text':
      return answer.text;
    default:
      return null;
  }
}

function rightAnswerTo(question: Prediction): string | null {
  const { kind, options, target, isMultiple } = question;
  if (target) return `${target.finding} ± ${num(target.tolerance, 3)}`;
  if (kind === 'text') return null;
  return (
    options
      .flatMap(({ label, isRight }) => (isRight ? label : []))
      .join(isMultiple ? ', ' : ' or ') || 'none of them'
  );
}

function commonest(answers: string[]): QuestionMarks['commonestWrong'] {
  const counts = new Map<string, number>();
  for (const answer of answers) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  const [most] = [...counts].sort((left, right) => right[1] - left[1]);
  return most ? { answer: most[0], count: most[1] } : null;
}

function byQuestion(
  question: Prediction,
  page: string,
  given: (StudentMarks['answers'][number] & { student: string })[],
): QuestionMarks {
  const answered = given.flatMap(({ answer, ...rest }) =>
    answer === null ? [] : { answer, ...rest },
  );
  const { key, kind } = question;
  return {
    key,
    page,
    question: plainText(question.question),
    wording: question.question,
    kind,
    rightAnswer: rightAnswerTo(question),
    answered: answered.length,
    right: answered.filter(({ verdict }) => verdict === 'right').length,
    commonestWrong: commonest(
      answered.flatMap(({ answer, verdict }) => (verdict && verdict !== 'right' ? answer : [])),
    ),
    texts:
      kind === 'text' ? answered.map(({ student, answer }) => ({ student, text: answer })) : [],
  };
}

/** A question's column has 1 or 0, or the student's own words, and is empty where no answer was given. */
function gradebook(students: StudentMarks[], questions: Prediction[], outOf: number): string {
  const rows = students.map(({ student, score, answers, file }): Cell[] => [
    student,
    score,
    outOf,
    outOf > 0 ? Math.round((1000 * score) / outOf) / 10 : null,
    ...answers.map(({ answer, verdict }) => (verdict ? Number(verdict === 'right') : answer)),
    file,
  ]);
  return [...csvLines([...MARKS_HEADER, ...questions.map(({ key }) => key), 'file'], rows)].join(
    '',
  );
}

/** Every mark is worked out here, from the answers and the lesson. */
export function markAnswers(lesson: Lesson, files: AnswerText[]): Marks {
  const questions = questionsOf(lesson);
  const { handedIn, skipped } = sortHandedIn(lesson, files);
  const students = handedIn
    .map(({ student, file, answers }): StudentMarks => ({
      student,
      file,
      score: scoreOf(questions, answers).score,
      answers: questions.map((question) => ({
        answer: inWords(question, answers[question.key]),
        verdict: verdictOn(question, answers[question.key]),
      })),
    }))
    .sort((left, right) => left.student.localeCompare(right.student, 'en', { numeric: true }));
  const pageOf = (question: Prediction): string =>
    lesson.pages.find(({ beats }) => beats.some(({ prediction }) => prediction === question))
      ?.title ?? '';
  const { outOf } = scoreOf(questions, {});
  return {
    lesson: { title: lesson.title, version: lesson.version },
    outOf,
    students,
    questions: questions.map((question, index) =>
      byQuestion(
        question,
        pageOf(question),
        students.map(({ student, answers }) => ({ student, ...answers[index] })),
      ),
    ),
    skipped,
    csv: gradebook(students, questions, outOf),
  };
}
