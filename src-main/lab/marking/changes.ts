import { LabError } from '../../../shared/basics/errors.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import type { Change, Decision } from '../../../shared/lessons/marks.ts';
import { required } from '../lessons/focused-frame.ts';
import type { Marked, Row } from './marks.ts';
import { scoredThing } from './rows.ts';
import type { Placed } from './students.ts';

const GONE = 'The marks have changed. Drop the files again.';

/** What to keep, so that a change to the marks on show holds whenever the same work is marked. */
export function decisionsFor(change: Change, lesson: Lesson, marked: Marked): Decision[] {
  const { rows, marks, unknown } = marked;
  const find = (file: string): [Row, Placed] => {
    const all = rows.flatMap((row) => row.student.map((paper): [Row, Placed] => [row, paper]));
    return required(
      all.find(([, paper]) => paper.file === file),
      GONE,
    );
  };
  const columnOf = (question: string): number => {
    const column = lesson.prints.findIndex(({ key }) => key === question);
    if (column < 0) throw new LabError(GONE);
    return column;
  };

  switch (change.kind) {
    case 'score': {
      const { file, question, mark } = change;
      const [row, paper] = find(file);
      const column = columnOf(question);
      const { worth, kind } = marks.questions[column];
      const hint = kind === 'text' ? ' Change that under By question.' : '';
      if (mark !== null && mark > worth)
        throw new LabError(`${question.toUpperCase()} is out of ${worth}.${hint}`);
      const { student, id } = row.marks;
      return [{ kind: 'score', student, id, file, mark, ...scoredThing(lesson, paper, column) }];
    }
    case 'worth': {
      const { question, worth } = change;
      const column = columnOf(question);
      if (marks.questions[column].kind !== 'text')
        throw new LabError('A question that the lab checks is worth one mark.');
      const above = marks.students.find(({ answers }) => (answers[column].mark ?? 0) > worth);
      if (above) throw new LabError(`${above.student} already has more than ${worth} for it.`);
      return [{ kind: 'worth', version: lesson.version, print: lesson.prints[column], worth }];
    }
    case 'file': {
      const [{ student }, { digest }] = find(change.file);
      return [{ kind: 'file', chosen: digest, among: student.map((one) => one.digest) }];
    }
    case 'row': {
      const [{ student }, paper] = find(change.file);
      const { isOwn } = change;
      return (isOwn ? [paper] : student).map(({ key }) => ({ kind: 'row', paper: key, isOwn }));
    }
    case 'reworded':
      return [...new Set(unknown)].map((from) => ({ ...change, from, to: lesson.version }));
  }
}
