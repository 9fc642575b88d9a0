import type { Decision, Flag } from '../../../shared/lessons/marks.ts';
import { likeness } from '../../../shared/lessons/question-prints.ts';
import { listed, quoted } from '../../../shared/run/words.ts';
import { carriesOn } from './counted.ts';
import { isBatchName, partsOf } from './course-sites.ts';
import type { Paper } from './papers.ts';

/** A paper, with what its neighbours and the lecturer say about whose it is. */
export interface Placed extends Paper {
  /** Names it in a decision about rows. Copies in different folders may be namesakes'. */
  key: string;
  /** A folder that looks like one student's, and that a namesake's file lies outside. */
  ownFolder: string | null;
  /** True if the lecturer gave it a row of its own, and false if they joined it to its namesake's. */
  isOwn: boolean | undefined;
}

/** One row of the table. */
export type Student = Placed[];

export function groupBy<Item>(items: Item[], keys: (item: Item) => string[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items)
    for (const key of new Set(keys(item)))
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

const foldersOf = ({ file }: Paper): string[] => partsOf(file).slice(0, -1);
const folderOf = (paper: Paper): string => foldersOf(paper).join('/');
const pathsTo = (paper: Paper): string[] =>
  foldersOf(paper).map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));

function place(papers: Paper[], decisions: Decision[]): Placed[] {
  const byName = groupBy(papers, ({ name }) => [name]);
  const byDigest = groupBy(papers, ({ digest }) => [digest]);
  const byFolder = groupBy(papers, pathsTo);
  const rulings = new Map(
    decisions.flatMap((one) => (one.kind === 'row' ? [[one.paper, one.isOwn] as const] : [])),
  );
  return papers.map((paper) => {
    const isOnlyTheirs = (path: string, depth: number): boolean => {
      const inside = byFolder.get(path) ?? [];
      const folder = foldersOf(paper)[depth];
      return (
        inside.length < (byName.get(paper.name)?.length ?? 0) &&
        inside.every(({ name }) => name === paper.name) &&
        (!isBatchName(folder) || folder.toLowerCase().includes(paper.name))
      );
    };
    const isSpread = byDigest.get(paper.digest)?.some((one) => folderOf(one) !== folderOf(paper));
    const key = isSpread ? `${paper.digest} ${foldersOf(paper).at(-1)}` : paper.digest;
    const isOwn = rulings.get(key);
    const depth = isOwn === false ? -1 : pathsTo(paper).findIndex(isOnlyTheirs);
    return { ...paper, key, isOwn, ownFolder: depth < 0 ? null : foldersOf(paper)[depth] };
  });
}

/** Whether two names could be one person's: misspelt, reordered, shortened or without accents. */
function areAkin(one: string, other: string): boolean {
  const wordsOf = (name: string): string[] =>
    name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [name];
  const [few, many] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  return (
    few.every((word) => many.some((full) => full.startsWith(word) || word.startsWith(full))) ||
    likeness(few.join(' '), many.join(' ')) >= 0.6
  );
}

const differ = (one?: string | null, other?: string | null): boolean =>
  Boolean(one && other && one !== other);
const agree = (one?: string | null, other?: string | null): boolean =>
  Boolean(one && one === other);

/** Whether an id or a course site says that two papers are different people's. */
const areSurelyTwo = (one: Paper, other: Paper): boolean =>
  differ(one.id, other.id) || differ(one.account?.key, other.account?.key);

/** Whether more than a name says that they are one person's. */
const areVouchedFor = (one: Paper, other: Paper): boolean =>
  agree(one.id, other.id) ||
  agree(one.account?.key, other.account?.key) ||
  (one.digest === other.digest && one.content.savedAt !== undefined);

function mayJoin(paper: Placed, student: Student): boolean {
  if (student.some((other) => areSurelyTwo(paper, other))) return false;
  if (paper.isOwn || student[0].isOwn) return paper.key === student[0].key;
  return (
    student.some((other) => areVouchedFor(paper, other) && areAkin(paper.name, other.name)) ||
    (student.some(({ name }) => name === paper.name) &&
      !student.some(({ ownFolder }) => differ(ownFolder, paper.ownFolder)))
  );
}

/** The one student that a paper belongs to. With several that it could belong to, it is not guessed. */
function ownerOf(paper: Placed, near: Student[]): Student | undefined {
  let left = near.filter((student) => mayJoin(paper, student));
  const signs: ((other: Placed) => boolean)[] = [
    (other) => areVouchedFor(paper, other),
    (other) => folderOf(other) === folderOf(paper),
    (other) => carriesOn(other, paper) || carriesOn(paper, other),
  ];
  for (const sign of signs) {
    const fitting = left.filter((student) => student.some(sign));
    if (fitting.length > 0) left = fitting;
  }
  return left.length === 1 ? left[0] : left.find((student) => !student.some(({ id }) => id));
}

const handlesOf = ({ name, id, account }: Paper): string[] => [
  `name ${name}`,
  ...(id ? [`id ${id}`] : []),
  ...(account ? [`account ${account.key}`] : []),
];

/** Sorts papers into students. Those that say most about their owner go first. */
export function studentsOf(papers: Paper[], decisions: Decision[]): Student[] {
  const certainty = ({ id, account, ownFolder }: Placed): number =>
    (account ? 4 : 0) + (id ? 2 : 0) + (ownFolder ? 1 : 0);
  const students: Student[] = [];
  const byHandle = new Map<string, Student[]>();
  for (const paper of place(papers, decisions).sort((a, b) => certainty(b) - certainty(a))) {
    const near = new Set(handlesOf(paper).flatMap((handle) => byHandle.get(handle) ?? []));
    const student = ownerOf(paper, [...near]) ?? [];
    if (student.length === 0) students.push(student);
    student.push(paper);
    for (const handle of handlesOf(paper))
      byHandle.set(handle, [...(byHandle.get(handle) ?? []), student]);
  }
  return students;
}

/** What is unsure about the files that were put in one row. */
export function doubtsWithin(student: Student): Flag[] {
  const names = [...new Map(student.map((one) => [one.name, one.content.student])).values()];
  if (names.length > 1)
    return [{ kind: 'merged', text: `Their files are signed ${listed(names.map(quoted))}.` }];
  const [first] = student;
  const isByNameAlone = student.some(
    (one) =>
      one.isOwn !== false &&
      !areVouchedFor(first, one) &&
      (folderOf(one) !== folderOf(first) || one.id !== first.id),
  );
  const text = 'Only the name says that these files are one student’s.';
  return isByNameAlone ? [{ kind: 'merged', text }] : [];
}

/** For each row, what is unsure about its being apart from the others. */
export function doubtsBetween(students: Student[]): Flag[][] {
  const byHandle = groupBy(students, (student) => student.flatMap(handlesOf));
  return students.map((student) => {
    const others = student
      .flatMap(handlesOf)
      .flatMap((handle) => byHandle.get(handle) ?? [])
      .filter((other) => other !== student);
    const has = (test: (one: Placed, other: Placed) => boolean): Student | undefined =>
      others.find((row) => student.some((one) => row.some((other) => test(one, other))));
    const sameId = has((one, other) => agree(one.id, other.id));
    const sameAccount = has((one, other) => agree(one.account?.key, other.account?.key));
    const namesake = others.find((row) =>
      student.every((one) =>
        row.every((other) => !areSurelyTwo(one, other) && !one.isOwn && !other.isOwn),
      ),
    );
    const flag = (kind: Flag['kind'], text: string): Flag[] => [{ kind, text }];
    if (sameId) return flag('identity', `${sameId[0].file} has the same id, and its own row.`);
    if (sameAccount)
      return flag(
        'identity',
        `${sameAccount[0].file} came from the same account, and has its own row.`,
      );
    if (namesake)
      return flag(
        'namesake',
        `${namesake[0].file} has the same name, and is taken for another student’s.`,
      );
    return [];
  });
}
