import type { Block, Inline } from '../../shared/lessons/lesson.ts';

const inTex = (tex: string): string[] =>
  [...tex.matchAll(/\\term\{([\w-]+)/g)].map(([, name]) => name);

function inInline(inline: Inline): string[] {
  if (!('children' in inline)) return inline.kind === 'math' ? inTex(inline.text) : [];
  return [...(inline.kind === 'term' ? [inline.name] : []), ...inline.children.flatMap(inInline)];
}

/** The names of the terms that some prose points at. */
export function termsIn(blocks: Block[]): string[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'paragraph') return block.inlines.flatMap(inInline);
    if (block.kind === 'formula') return inTex(block.tex);
    return termsIn(block.kind === 'list' ? block.items.flat() : block.blocks);
  });
}
