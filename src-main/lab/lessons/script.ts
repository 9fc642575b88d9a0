import { LabError } from '../../../shared/basics/errors.ts';
import { CLAIM_NAMES, type ClaimName } from '../../../shared/lessons/claims.ts';
import type { LessonInfo } from '../../../shared/lessons/lesson.ts';
import { PAGE_HEADING, TITLE } from '../../../shared/lessons/lesson-source.ts';
import { refuse } from '../../formats/builder.ts';

export interface Directive {
  kind: 'directive';
  line: number;
  name: string;
  argument: string;
}

export interface Prose {
  kind: 'prose';
  line: number;
  text: string;
}

export interface ScriptPage {
  line: number;
  title: string;
  items: (Directive | Prose)[];
}

/** A lesson file cut into its pages, before anything in them is looked at. */
export interface Script {
  title: string;
  summary: string;
  /** Whether it has @vary, which holds for the whole lesson wherever it stands. */
  varies: boolean;
  /** Likewise for @aside. */
  isAside: boolean;
  pages: ScriptPage[];
}

/** Runs `work`, and adds the line number to any refusal that has none. */
export function onLine<Result>(line: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    // The stack is full. The limits are meant to come first.
    if (error instanceof RangeError) throw refuse(line, 'this is too long or too deeply nested.');
    throw error instanceof LabError && !/^Line \d+:/.test(error.message)
      ? refuse(line, error.message)
      : error;
  }
}

function itemsOf(lines: string[], firstLine: number): ScriptPage['items'] {
  const items: ScriptPage['items'] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = firstLine + index;
    const directive = /^@(\S*)\s*(.*)$/.exec(lines[index]);
    const last = items.at(-1);
    if (directive) {
      items.push({ kind: 'directive', line, name: directive[1], argument: directive[2].trim() });
    } else if (lines[index].trim() === '```instance') {
      const end = lines.findIndex((text, other) => other > index && text.trim() === '```');
      if (end < 0) throw refuse(line, 'this instance block is never closed with ```.');
      items.push({
        kind: 'directive',
        line,
        name: 'instance',
        argument: `\n${lines.slice(index + 1, end).join('\n')}`,
      });
      index = end;
    } else if (last?.kind === 'prose') {
      last.text += `\n${lines[index]}`;
    } else if (lines[index].trim() !== '') {
      items.push({ kind: 'prose', line, text: lines[index] });
    }
  }
  return items;
}

export function readScript(text: string): Script {
  const lines = text.split(/\r?\n/);
  const first = lines.findIndex((line) => line.trim() !== '');
  const title = TITLE.exec(lines[first] ?? '')?.[1].trim();
  if (!title)
    throw refuse(
      Math.max(1, first + 1),
      'a lesson begins with its title, as in “# Weight levels”.',
    );

  const starts = [...lines.keys()].filter((index) => PAGE_HEADING.test(lines[index]));
  if (starts.length === 0)
    throw refuse(first + 1, 'a lesson needs at least one page, which begins with “## ”.');
  const preamble = itemsOf(lines.slice(first + 1, starts[0]), first + 2);
  const pages = starts.map((start, index) => ({
    line: start + 1,
    title: lines[start].slice(2).trim(),
    items: itemsOf(lines.slice(start + 1, starts[index + 1]), start + 2),
  }));
  pages[0].items.unshift(...preamble.filter(({ kind }) => kind === 'directive'));
  const summary = preamble.flatMap((item) => (item.kind === 'prose' ? [item.text] : [])).join(' ');
  const has = (name: string): boolean => pages.some((page) => lastOn(page, name) !== undefined);
  return {
    title,
    summary: summary.replace(/\s+/g, ' ').trim(),
    varies: has('vary'),
    isAside: has('aside'),
    pages,
  };
}

function lastOn({ items }: ScriptPage, name: string): Directive | undefined {
  return items.filter((item) => item.kind === 'directive').findLast((item) => item.name === name);
}

/** What can be said of a lesson without running it. */
export function describe({
  title,
  summary,
  isAside,
  pages,
}: Script): Omit<LessonInfo, 'id' | 'isOwn' | 'progress'> {
  let claim: ClaimName | null = null;
  const outline = pages.map((page) => {
    const stated = lastOn(page, 'claim');
    if (stated) claim = CLAIM_NAMES.find((name) => name === stated.argument) ?? null;
    return { title: page.title, claim };
  });
  return { title, summary, isAside, pageCount: pages.length, outline };
}
