import { sum } from '../../shared/basics/arrays.ts';
import { LabError } from '../../shared/basics/errors.ts';
import type { Sequence } from '../../shared/frames/rounds.ts';
import type { Share } from '../../shared/run/step.ts';
import { plural, quoted } from '../../shared/run/words.ts';
import { refuse, Side } from './builder.ts';

const MOST_ROUNDS = 40;

function readVector(words: string[], line: number, elements: Side): Share[] {
  const shares = words.map((word): Share => {
    const [, name, top, bottom = '1'] = /^([^=:]+)[=:]([\d.]+)(?:\/([\d.]+))?$/.exec(word) ?? [];
    const share = Number(top) / Number(bottom);
    if (!(share >= 0 && share <= 1))
      throw refuse(
        line,
        `${quoted(word)} is not an element and a share from 0 to 1, as in a=0.25.`,
      );
    return { vertex: elements.add(name), share };
  });
  if (new Set(shares.map(({ vertex }) => vertex)).size < shares.length)
    throw refuse(line, 'an element has two shares.');
  if (sum(shares.map(({ share }) => share)) > 1 + 1e-9)
    throw refuse(line, 'the shares add up to more than 1.');
  return shares.filter(({ share }) => share > 0);
}

function readMultiset(words: string[], line: number, size: number, elements: Side): number[] {
  const names = words.length === 1 ? [...words[0]] : words;
  if (names.length !== size)
    throw refuse(
      line,
      `this selector takes ${size} elements a round, but this round has ${names.length}.`,
    );
  return names.map((name) => elements.add(name));
}

/** One round to a line: a multiset such as "a a b c" or "aabc", or a vector such as "a=0.5 b=1/4". */
export function readSequence(text: string, size: number): Sequence {
  const lines = text.split('\n').flatMap((content, index) => {
    const words = content
      .replace(/\s*([=:])\s*/g, '$1')
      .split(/[\s,;(){}]+/)
      .filter(Boolean);
    return words.length > 0 ? [{ words, line: index + 1, isVector: /[=:]/.test(content) }] : [];
  });
  if (lines.length === 0) throw new LabError('Type one round to a line.');
  if (lines.length > MOST_ROUNDS)
    throw new LabError(`There are ${plural(lines.length, 'round')}; the limit is ${MOST_ROUNDS}.`);
  const odd = lines.find(({ isVector }) => isVector !== lines[0].isVector);
  if (odd) throw refuse(odd.line, 'multisets and probability vectors cannot be mixed.');

  const elements = new Side();
  return lines[0].isVector
    ? {
        vectors: lines.map(({ words, line }) => readVector(words, line, elements)),
        elements: elements.labels,
      }
    : {
        multisets: lines.map(({ words, line }) => readMultiset(words, line, size, elements)),
        elements: elements.labels,
      };
}
