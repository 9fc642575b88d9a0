import MarkdownIt, { type Token } from 'markdown-it';
import { arePrices } from '../../../shared/basics/dollars.ts';
import { messageOf } from '../../../shared/basics/errors.ts';
import { TEXT_LIMITS } from '../../../shared/basics/limits.ts';
import type { Block, Inline } from '../../../shared/lessons/lesson.ts';
import { termKey, texOptions } from '../../../shared/terms/terms.ts';
import { checkTex } from '../../../shared/terms/tex-limits.ts';
import { refuse } from '../../formats/builder.ts';
import type { FocusedFrame } from './focused-frame.ts';
import { onLine, type Prose } from './script.ts';
import { termIn } from './terms.ts';
import { written } from './values.ts';

/** Markdown drops what lies below its own limit, so that is set past ours. A list takes two levels. */
const maxNesting = 2 * TEXT_LIMITS.nesting + 4;

/** Only these are Markdown. Links, images and HTML stay plain text. */
const markdown = new MarkdownIt('zero', { maxNesting }).enable([
  'emphasis',
  'backticks',
  'escape',
  'list',
  'blockquote',
]);

/** Formulas, live values and terms are lifted out first, or Markdown would read their _ and * as its own. An escaped backtick opens no code. */
const LIFTED =
  /`(?<=(?<!\\)(?:\\\\)*`)[^`\n]*`|\\\$|\$\$([^$]+)\$\$|\$([^$\n]+)\$|\{\{([^{}\n]*)\}\}|\[([^[\]\n]+)\]\(term:([^()\n]+)\)|\$|\{\{/g;
const SLOT = /\ue000(\d+)\ue002*\ue001/;

type Lifted = Inline | Extract<Block, { kind: 'formula' }>;

/** A number stays a number. Anything else, a label included, becomes inert text. */
function asTex(value: string): string {
  if (/^[−\d.() ]+$/.test(value))
    return value.replaceAll('−', '-').replaceAll(')(', ')\\allowbreak(');
  const power = /^(−?[\d.]+)e(−?\d+)$/.exec(value);
  if (power) return `{${asTex(power[1])}\\cdot 10^{${asTex(power[2])}}}`;
  return `\\text{${value.replace(/[^\p{L}\p{N} .,()-]/gu, '·')}}`;
}

/** Gives the line of each offset in the text. The offsets must come in order. */
function lineFinder(text: string, firstLine: number): (offset: number) => number {
  let [line, counted] = [firstLine, 0];
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}

function checkedTex(source: string, at: FocusedFrame, line: number): string {
  const fill = (text: string, pattern: RegExp, write: (words: string) => string): string => {
    const lineAt = lineFinder(text, line);
    return text.replace(pattern, (_, words: string, offset: number) =>
      onLine(lineAt(offset), () => write(words)),
    );
  };
  const named = fill(
    source,
    /\\term\{([^{}\n]*)\}/g,
    (words) => `\\term{${termKey(termIn(words, at))}}`,
  );
  const tex = fill(named, /\{\{([A-Za-z][^{}\n]*)\}\}/g, (words) => asTex(written(words, at)));
  try {
    checkTex(tex, { displayMode: true, ...texOptions() });
  } catch (error) {
    throw refuse(
      line,
      `this formula cannot be typeset (${messageOf(error).replace(/^KaTeX parse error: | at (position|end).*/gs, '')}).`,
    );
  }
  return tex;
}

const NESTED = ['em', 'strong', 'blockquote', 'li'];

/** The tokens are read by recursion, and so is what they become. */
function checkNesting(tokens: Token[], firstLine: number): void {
  const count = (text: string, mark: string): number => text.split(mark).length - 1;
  let [line, depth, hidden] = [firstLine, 0, 0];
  for (const { tag, nesting, map, content, children } of tokens) {
    if (map) line = firstLine + map[0] + hidden;
    if (NESTED.includes(tag)) depth += nesting;
    if (depth > TEXT_LIMITS.nesting)
      throw refuse(line, `this text is nested more than ${TEXT_LIMITS.nesting} deep.`);
    if (children) checkNesting(children, line);
    else line += count(content, '\n') + count(content, '\ue002');
    hidden += count(content, '\ue002');
  }
}

/** Whether two dollars are money, given the text before, between and after them. */
type PriceRule = (before: string, inside: string, after: string) => boolean;

function lift(
  { text, line: firstLine }: Prose,
  at: FocusedFrame,
  lifted: Lifted[],
  priceRule: PriceRule,
): string {
  const clean = text.replace(/[\ue000-\ue002]/g, '');
  const lineAt = lineFinder(clean, firstLine);

  const pieceOf = (found: RegExpExecArray): Lifted | null => {
    const [all, display, math, value, words, term]: (string | undefined)[] = found;
    const line = lineAt(found.index);
    if (all === '{{' || (all === '$' && /^\$?\s*\\[a-z]/i.test(clean.slice(found.index + 1))))
      throw refuse(line, `this ${all} is never closed.`);
    if (display !== undefined) return { kind: 'formula', tex: checkedTex(display, at, line) };
    if (math !== undefined) return { kind: 'math', text: checkedTex(math, at, line) };
    if (value !== undefined) return { kind: 'value', text: onLine(line, () => written(value, at)) };
    if (words === undefined) return null;
    const [{ children }] = markdown.parseInline(
      lift({ kind: 'prose', line, text: words }, at, lifted, priceRule),
      {},
    );
    checkNesting(children ?? [], line);
    return {
      kind: 'term',
      ...onLine(line, () => termIn(term ?? '', at)),
      children: readInlines(children?.reverse() ?? [], lifted).map(asInline),
    };
  };

  const pattern = new RegExp(LIFTED);
  let [rest, end] = ['', 0];
  for (let found = pattern.exec(clean); found; found = pattern.exec(clean)) {
    const math = found.at(2);
    if (math && priceRule(clean.slice(0, found.index), math, clean.slice(pattern.lastIndex))) {
      // The second dollar may yet open a formula.
      pattern.lastIndex = found.index + 1;
      continue;
    }
    const piece = pieceOf(found);
    if (!piece) continue;
    // A slot counts the line breaks that it hides, so that what follows keeps its line.
    const breaks = '\ue002'.repeat(found[0].split('\n').length - 1);
    rest += `${clean.slice(end, found.index)}\ue000${lifted.push(piece) - 1}${breaks}\ue001`;
    end = pattern.lastIndex;
  }
  return rest + clean.slice(end);
}

/** Each reader takes tokens up to the one that closes its own level. They are reversed, so that taking one is quick. */
function readInlines(tokens: Token[], lifted: Lifted[]): Lifted[] {
  const inlines: Lifted[] = [];
  for (let token = tokens.pop(); token && token.nesting >= 0; token = tokens.pop()) {
    if (token.nesting > 0) {
      inlines.push({
        kind: token.tag === 'strong' ? 'strong' : 'em',
        children: readInlines(tokens, lifted).map(asInline),
      });
    } else if (token.type === 'code_inline') {
      inlines.push({ kind: 'code', text: token.content });
    } else {
      inlines.push(
        ...token.content
          .split(SLOT)
          .map((part, index): Lifted =>
            index % 2 === 1 ? lifted[Number(part)] : { kind: 'text', text: part },
          ),
      );
    }
  }
  return inlines;
}

const asInline = (piece: Lifted): Inline =>
  piece.kind === 'formula' ? { kind: 'math', text: piece.tex } : piece;

/** A displayed formula breaks the paragraph that it stands in. */
function paragraphs(pieces: Lifted[]): Block[] {
  const blocks: Block[] = [];
  for (const piece of pieces) {
    const last = blocks.at(-1);
    if (piece.kind === 'formula') blocks.push(piece);
    else if (last?.kind === 'paragraph') last.inlines.push(piece);
    else if (piece.kind !== 'text' || piece.text.trim() !== '')
      blocks.push({ kind: 'paragraph', inlines: [piece] });
  }
  return blocks;
}

function readBlocks(tokens: Token[], lifted: Lifted[]): Block[] {
  const blocks: Block[] = [];
  for (let token = tokens.pop(); token && token.nesting >= 0; token = tokens.pop()) {
    if (token.type === 'inline') {
      blocks.push(...paragraphs(readInlines(token.children?.reverse() ?? [], lifted)));
    } else if (token.type === 'blockquote_open') {
      blocks.push({ kind: 'quote', blocks: readBlocks(tokens, lifted) });
    } else if (token.type.endsWith('list_open')) {
      const items: Block[][] = [];
      while (tokens.pop()?.type === 'list_item_open') items.push(readBlocks(tokens, lifted));
      blocks.push({ kind: 'list', ordered: token.tag === 'ol', items });
    } else {
      blocks.push(...readBlocks(tokens, lifted));
    }
  }
  return blocks;
}

/** Markdown as plain data, with its live values filled in. No HTML is ever made from a lesson. */
export function renderProse(
  prose: Prose,
  at: FocusedFrame,
  priceRule: PriceRule = arePrices,
): Block[] {
  const lifted: Lifted[] = [];
  const tokens = markdown.parse(lift(prose, at, lifted, priceRule), {});
  checkNesting(tokens, prose.line);
  return readBlocks(tokens.reverse(), lifted);
}
