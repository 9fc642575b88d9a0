import type { Marks } from '../../../shared/lessons/marks.ts';
import { type Cell, csvLines, verbatim } from '../../formats/write-csv.ts';

export const MARKS_HEADER = ['student', 'score', 'out_of', 'percent'];

/** A question's column has its mark, or an essay's words, and is empty where there is neither. */
export function gradebook({ students, questions, outOf, totalOutOf }: Omit<Marks, 'csv'>): string {
  const isEssay = (_: unknown, column: number): boolean => questions[column].kind === 'text';
  const header = [
    ...MARKS_HEADER,
    ...questions.map(({ key }) => key),
    ...['file', 'id'],
    ...questions.filter(isEssay).map(({ key }) => `${key}_score`),
    ...['total', 'total_out_of', 'flags'],
  ];
  const rows = students.map(({ student, id, score, total, answers, file, flags }): Cell[] => [
    student,
    score,
    outOf,
    outOf > 0 ? Math.round((1000 * score) / outOf) / 10 : null,
    ...answers.map((cell, column) => (isEssay(cell, column) ? cell.answer : cell.mark)),
    file,
    verbatim(id),
    ...answers.filter(isEssay).map(({ mark }) => mark),
    total,
    totalOutOf,
    flags.map(({ text }) => text).join(' '),
  ]);
  return [...csvLines(header, rows)].join('');
}
