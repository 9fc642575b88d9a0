import { questionsOf, type StudentAnswer, verdictOn } from '../../../shared/lessons/answers.ts';
import type { Lesson, Prediction } from '../../../shared/lessons/lesson.ts';
import type { AnswerMarks, Flag, StudentMarks } from '../../../shared/lessons/marks.ts';
import { num } from '../../../shared/basics/numbers.ts';
import type { QuestionPrint } from '../../../shared/lessons/question-prints.ts';
import type { Counted } from './counted.ts';
import { answerIn, answerKey, digestOf, type Paper, wrongSet } from './papers.ts';
import { keyNow, type Score } from './scores.ts';
import { doubtsWithin, type Student } from './students.ts';

function inWords(question: Prediction | null, answer: StudentAnswer | undefined): string | null {
  switch (answer?.kind) {
    case 'choice':
      return (
        [...new Set(answer.chosen)]
          .sort((left, right) => left - right)
          .map((index) => question?.options[index].label ?? `option ${index + 1}`)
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

export function rightAnswerTo(question: Prediction): string | null {
  const { kind, options, target, isMultiple } = question;
  if (target) return `${target.finding} ± ${num(target.tolerance, 3)}`;
  if (kind === 'text') return null;
  return (
    options
      .flatMap(({ label, isRight }) => (isRight ? label : []))
      .join(isMultiple ? ', ' : ' or ') || 'none of them'
  );
}

function checked(paper: Paper, column: number): AnswerMarks {
  const question = paper.layout.columns[column]?.question ?? null;
  const answer = answerIn(paper, column);
  const verdict = question && verdictOn(question, answer);
  return {
    answer: inWords(question, answer),
    verdict,
    mark: verdict && Number(verdict === 'right'),
    isByLecturer: false,
    rightAnswer: question && rightAnswerTo(question),
  };
}

/** What a score for this cell is tied to. A question that the student was not asked is the table's. */
export function scoredThing(
  lesson: Lesson,
  paper: Paper,
  column: number,
): { version: string; print: QuestionPrint; answer: string } {
  const asked = paper.layout.columns[column];
  return {
    version: (asked ? paper.content.lesson : lesson).version,
    print: asked?.print ?? lesson.prints[column],
    answer: digestOf(answerKey(answerIn(paper, column))),
  };
}

/** Sums such as 0.1 + 0.2 should read as a person would write them. */
export const sumOf = (marks: (number | null)[]): number =>
  Number(marks.reduce<number>((sum, mark) => sum + (mark ?? 0), 0).toFixed(6));

function cellOf(
  lesson: Lesson,
  paper: Paper,
  column: number,
  scores: Score[],
): [AnswerMarks, Flag?] {
  const cell = checked(paper, column);
  const asked = paper.layout.columns[column];
  const { version, print, answer } = scoredThing(lesson, paper, column);
  const prints = asked ? paper.layout.columns.flatMap((one) => one?.print ?? []) : lesson.prints;
  const given = scores.filter((score) => keyNow(score, version, prints) === print.key);
  const score = given.findLast((one) => one.answer === answer);
  if (score && score.mark !== null) return [{ ...cell, mark: score.mark, isByLecturer: true }];

  const name = lesson.prints[column].key.toUpperCase();
  const outdated = score ? null : (given.at(-1)?.mark ?? null);
  if (outdated !== null) {
    const text = `You gave ${outdated} to another answer of theirs to ${name}. That no longer counts.`;
    return [cell, { kind: 'score', text }];
  }
  if (!asked) return [cell, { kind: 'question', text: `${name} was not in their version.` }];
  if (asked.question || cell.answer === null) return [cell];
  const text = `${name} has changed since they answered it, and is left for you to mark.`;
  return [cell, { kind: 'question', text }];
}

export function rowOf(
  lesson: Lesson,
  student: Student,
  { paper, isInConflict, isChosen }: Counted,
  scores: Score[],
  doubts: Flag[],
): StudentMarks {
  const questions = questionsOf(lesson);
  const cells = questions.map((_, column) => cellOf(lesson, paper, column, scores));
  const answers = cells.map(([cell]) => cell);
  const setFault = wrongSet(paper);
  const flags: (Flag | undefined)[] = [
    isInConflict
      ? { kind: 'conflict', text: 'Their files have different answers. The later one counts.' }
      : undefined,
    ...(isChosen ? [] : doubtsWithin(student)),
    ...doubts,
    setFault ? { kind: 'set', text: setFault } : undefined,
    ...cells.map(([, flag]) => flag),
  ];
  return {
    student: paper.content.student,
    id: [paper, ...student].find(({ id }) => id)?.content.id ?? '',
    file: paper.file,
    score: sumOf(answers.map(({ mark }, column) => (questions[column].kind === 'text' ? 0 : mark))),
    total: sumOf(answers.map(({ mark }) => mark)),
    set: paper.content.lesson.set ?? null,
    answers,
    flags: flags.filter((flag) => flag !== undefined),
    files: student.map((one) => {
      const own = one === paper ? answers : questions.map((_, column) => checked(one, column));
      return {
        file: one.file,
        savedAt: one.content.savedAt ?? null,
        answered: own.filter(({ answer }) => answer !== null).length,
        right: own.filter(({ verdict }) => verdict === 'right').length,
      };
    }),
    isSetApart: student[0].isOwn === true,
  };
}
