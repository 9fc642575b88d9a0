// Paper has nothing to drag or press, so the sentences that ask for that are left out.
import type { Block, Inline } from '../../shared/lessons/lesson.ts';

const INSTRUCTION = /^\s*((Now|Then),? )?(drag|press)\b/i;
/** In a user's own lesson, "Toss a coin" may well be meant for a real one. */
const COURSE_INSTRUCTION = /^\s*((Now|Then),? )?(drag|press|toss)\b/i;

const AFTER_SENTENCE = /(?<=[.!?][”’")]?\s)(?![\sa-z])/;
const ENDED = /[.!?][”’")]?\s+$/;

function wordsOf(inlines: Inline[]): string {
  return inlines.map((one) => ('children' in one ? wordsOf(one.children) : one.text)).join('');
}

function sentencesOf(inlines: Inline[]): Inline[][] {
  const pieces = inlines.flatMap((inline): Inline[] => {
    if (inline.kind !== 'text') return [inline];
    // A space at the start may follow a sentence that ended in bold.
    const [, space, rest] = /^(\s*)([^]*)$/.exec(inline.text) ?? [];
    return [space, ...rest.split(AFTER_SENTENCE)].flatMap((text) =>
      text ? { kind: 'text', text } : [],
    );
  });
  const sentences: Inline[][] = [[]];
  for (const piece of pieces) {
    const sentence = sentences[sentences.length - 1];
    const goesOn = piece.kind === 'text' && /^[a-z]/.test(piece.text);
    if (ENDED.test(wordsOf(sentence)) && !goesOn) sentences.push([piece]);
    else sentence.push(piece);
  }
  return sentences;
}

export function inlinesOnPaper(inlines: Inline[], lessonId: string): Inline[] {
  const instruction = /^\d/.test(lessonId) ? COURSE_INSTRUCTION : INSTRUCTION;
  // A question stays, however it begins.
  const isKept = (words: string): boolean => !instruction.test(words) || /\?\s*$/.test(words);
  return sentencesOf(inlines)
    .filter((sentence) => isKept(wordsOf(sentence)))
    .flat();
}

export function blocksOnPaper(blocks: Block[], lessonId: string): Block[] {
  return blocks.flatMap((block): Block | [] => {
    if (block.kind === 'formula') return block;
    if (block.kind === 'paragraph') {
      const inlines = inlinesOnPaper(block.inlines, lessonId);
      return inlines.length > 0 ? { ...block, inlines } : [];
    }
    if (block.kind === 'quote') {
      const quoted = blocksOnPaper(block.blocks, lessonId);
      return quoted.length > 0 ? { ...block, blocks: quoted } : [];
    }
    const items = block.items
      .map((item) => blocksOnPaper(item, lessonId))
      .filter((item) => item.length > 0);
    return items.length > 0 ? { ...block, items } : [];
  });
}
