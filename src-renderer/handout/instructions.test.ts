import { expect, test } from 'vitest';
import { buildLesson, plainText } from '../../src-main/lab/lessons/build.ts';
import { blocksOnPaper } from './instructions.ts';

function printed(text, id = '1-problem') {
  const [{ blocks }] = buildLesson('', `# T\n## P\n${text}`, true).lesson.pages[0].beats;
  const wordsIn = (block) =>
    block.kind === 'list' ? block.items.flat().flatMap(wordsIn) : plainText(block.inlines).trim();
  return blocksOnPaper(blocks, id).flatMap(wordsIn);
}

test.each([
  ['One. Drag **Pour** to 0.5, e.g. slowly. Two.', ['One. Two.']],
  ['Drag $x$. $y$ falls.', ['y falls.']],
  ['**It holds.** Press [Roll](term:y) again! Why?', ['It holds. Why?']],
  ['One.\nNow drag $r$ up.\n\nToss again.\n\nTwo.', ['One.', 'Two.']],
  ['Press on, or stop?', ['Press on, or stop?']],
  ['- Drag it.\n- Keep it.', ['Keep it.']],
  [
    'Pressure rises, and we toss a coin. Dragons do not.',
    ['Pressure rises, and we toss a coin. Dragons do not.'],
  ],
])('%j prints as %j', (text, words) => {
  expect(printed(text)).toEqual(words);
});

test('a user’s lesson may ask for a real coin', () => {
  expect(printed('Toss a coin. Drag it.', 'own: T')).toEqual(['Toss a coin.']);
});
