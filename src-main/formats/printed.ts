// Tables that were printed for people to read. Every line keeps its number.
import { LabError } from '../../shared/basics/errors.ts';

const HEAD_LENGTH = 65_536;
/** A code fence, or a rule such as |---|:-:| or +====+. */
const DECORATION = /^[ \t]*```.*|^(?=[-=|+: \t]+$)(\|-|.*(---|===|:-|--\|)).*/gm;
/** "[[7 0", "array([[" or "W = np.array([[": rows of numbers that are not JSON. */
const ARRAY_START = /^\s*((?:\w+ *= *)?(?:[\w.]+\(\s*)?)\[\s*\[\s*[\w.+-]+( +[\w.+-])?/;

function withoutDecoration(text: string): string {
  // After a quote, such a line could be part of a label.
  const [unquoted] = text.slice(0, HEAD_LENGTH).split('"', 1);
  return unquoted.search(DECORATION) < 0 ? text : text.replace(DECORATION, '');
}

function asJsonValue(word: string): string {
  if (/^(true|false)$/i.test(word)) return word.toLowerCase();
  return Number.isFinite(Number(word))
    ? String(Number(word))
    : JSON.stringify(word).replace(/^"nan"$/i, 'null');
}

/** NumPy, PyTorch or Python's own source. */
function arrayAsJson(text: string): string {
  const [, call, spacedValue] = ARRAY_START.exec(text) ?? [];
  if (!call && !spacedValue) return text;
  const start = text.indexOf('[');
  const end = text.search(/\][\s,]*\][^[\]]*$/);
  if (end < 0) return text;
  if (text.includes('...'))
    throw new LabError(
      'It is an array that was printed with “...” for some of its values. Write it with numpy.savetxt.',
    );
  const rows = `${text.slice(start, end)}]]`
    .replaceAll(',', ' ')
    .replace(/[^\s[\]]+/g, asJsonValue)
    .replace(/(?<=[^\s[])(?=\s+[^\s\]]|\[)/g, ',');
  return text.slice(0, start).replace(/./g, '') + rows;
}

/** A Markdown table without its rules and fences, and a printed array as JSON rows. */
export function unprinted(text: string): string {
  return arrayAsJson(withoutDecoration(text));
}
