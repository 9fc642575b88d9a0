import { questionsOf } from '../../../shared/lessons/answers.ts';
import type { Lesson, Prediction } from '../../../shared/lessons/lesson.ts';
import type {
  Decision,
  Marks,
  QuestionMarks,
  Skipped,
  StudentMarks,
} from '../../../shared/lessons/marks.ts';
import { plural, quoted } from '../../../shared/run/words.ts';
import { plainText } from '../lessons/build.ts';
import { carriesOn, countedOf } from './counted.ts';
import { gradebook } from './gradebook.ts';
import type { Paper } from './papers.ts';
import type { Found } from './pile.ts';
import { rightAnswerTo, rowOf, sumOf } from './rows.ts';
import { keyNow, scoresBy } from './scores.ts';
import { sortPile, type Subject } from './sorting.ts';
import { doubtsBetween, type Student, studentsOf } from './students.ts';

export interface Row {
  student: Student;
  paper: Paper;
  marks: StudentMarks;
}

/** The marks, and what a lecturer's change to them needs to know. */
export interface Marked {
  marks: Marks;
  rows: Row[];
  unknown: string[];
}

function commonest(answers: string[]): QuestionMarks['commonestWrong'] {
  const counts = new Map<string, number>();
  for (const answer of answers) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  const [most] = [...counts].sort((left, right) => right[1] - left[1]);
  return most ? { answer: most[0], count: most[1] } : null;
}

function byQuestion(
  lesson: Lesson,
  question: Prediction,
  given: (StudentMarks['answers'][number] & { student: string })[],
  decisions: Decision[],
): QuestionMarks {
  const answered = given.flatMap(({ answer, ...rest }) =>
    answer === null ? [] : { answer, ...rest },
  );
  const { key, kind } = question;
  const rightAnswer = rightAnswerTo(question);
  const stated = decisions
    .filter((one) => one.kind === 'worth')
    .findLast((one) => keyNow(one, lesson.version, lesson.prints) === key);
  const page = lesson.pages.find(({ beats }) => beats.some((one) => one.prediction === question));
  return {
    key,
    page: page?.title ?? '',
    question: plainText(question.question),
    wording: question.question,
    kind,
    rightAnswer,
    worth: given.reduce((most, { mark }) => Math.max(most, mark ?? 0), stated?.worth ?? 1),
    answered: answered.length,
    right: kind === 'text' ? 0 : answered.filter(({ mark }) => mark === 1).length,
    // What is wrong with other numbers may be right with these.
    commonestWrong: commonest(
      answered.flatMap((one) =>
        one.verdict && one.mark === 0 && one.rightAnswer === rightAnswer ? one.answer : [],
      ),
    ),
    texts:
      kind === 'text' ? answered.map(({ student, answer }) => ({ student, text: answer })) : [],
  };
}

function superseded({ student, paper }: Row): Skipped[] {
  const reasonFor = (other: Paper): string => {
    if (!carriesOn(paper, other))
      return `It is a duplicate: ${quoted(other.content.student)} also handed in ${paper.file}, with other answers. That one was marked.`;
    return carriesOn(other, paper)
      ? `It is a duplicate of ${paper.file}.`
      : `It is an earlier save of ${paper.file}.`;
  };
  return student
    .filter((other) => other !== paper)
    .map((other) => ({ file: other.file, reason: reasonFor(other), isSuperseded: true }));
}

function notesOn(lesson: Lesson, papers: Paper[]): string[] {
  const noting = (test: (paper: Paper) => unknown, words: (who: string) => string): string[] => {
    const count = papers.filter(test).length;
    return count > 0 ? [words(plural(count, 'student'))] : [];
  };
  return [
    ...noting(
      ({ content }) => content.lesson.set !== undefined,
      (who) => `For ${who}, the marks are by their own set of numbers.`,
    ),
    ...lesson.prints.flatMap(({ key }, column) =>
      noting(
        ({ layout }) => layout.columns[column]?.isChanged && layout.columns[column].question,
        (who) => `${key.toUpperCase()} has changed. For ${who}, it is marked as it was asked.`,
      ),
    ),
    ...noting(
      ({ content, layout }) =>
        Object.keys(content.answers).some(
          (key) => !layout.columns.some((one) => one?.print.key === key),
        ),
      (who) => `${who} answered a question that the lesson no longer has. It earns nothing.`,
    ),
  ];
}

/** Every mark is worked out here, from the answers, the lesson and the lecturer's decisions. */
export function markAnswers(subject: Subject, found: Found[], decisions: Decision[]): Marked {
  const { lesson } = subject;
  const isReworded = (version: string): boolean =>
    decisions
      .filter((one) => one.kind === 'reworded')
      .findLast(({ from, to }) => from === version && to === lesson.version)?.isSo ?? false;
  const { papers, skipped, missing, unknown } = sortPile(subject, found, isReworded);

  const people = studentsOf(papers, decisions);
  const scores = scoresBy(people, decisions);
  const doubts = doubtsBetween(people);
  const choices = decisions.filter(({ kind }) => kind === 'file');
  const order = new Intl.Collator('en', { numeric: true });
  const rows = people
    .map((student, index): Row => {
      const counted = countedOf(student, choices);
      const marks = rowOf(lesson, student, counted, scores.get(student) ?? [], doubts[index]);
      return { student, paper: counted.paper, marks };
    })
    .sort(
      ({ marks: a }, { marks: b }) =>
        order.compare(a.student, b.student) || order.compare(a.id, b.id),
    );

  const students = rows.map(({ marks }) => marks);
  const questions = questionsOf(lesson).map((question, column) => {
    const given = students.map(({ student, answers }) => ({ student, ...answers[column] }));
    return byQuestion(lesson, question, given, decisions);
  });
  const counts = ({ kind }: QuestionMarks, column: number): boolean =>
    kind !== 'text' || students.some(({ answers }) => answers[column].isByLecturer);
  const marks = {
    lesson: { title: lesson.title, version: lesson.version },
    outOf: questions.filter(({ kind }) => kind !== 'text').length,
    totalOutOf: sumOf(questions.filter(counts).map(({ worth }) => worth)),
    students,
    questions,
    skipped: [...rows.flatMap(superseded), ...skipped],
    missing,
    notes: notesOn(
      lesson,
      rows.map(({ paper }) => paper),
    ),
    unknownVersions: {
      files: unknown.length,
      areMarked: unknown.length > 0 && unknown.every(isReworded),
    },
  };
  return { marks: { ...marks, csv: gradebook(marks) }, rows, unknown };
}
