import type { StudentAnswer } from '../../shared/lessons/answers.ts';
import type { Scribble } from '../../shared/lessons/attempt.ts';
import type { Prediction } from '../../shared/lessons/lesson.ts';
import { quoted } from '../../shared/run/words.ts';
import { parseNumber } from '../widgets/parse-number.ts';

/** `fault` says why there is nothing to check, unless that is plain to see. */
export type Given = { answer: StudentAnswer; fault?: undefined } | { answer: null; fault?: string };

function givenNumber(typed: string): Given {
  // Phones and other scripts have their own digits, dashes and points.
  const text = typed.normalize('NFKC').replace(/[−–‐]/g, '-').replace(/[٫。]/g, '.').trim();
  const value = parseNumber(text);
  if (value !== null && Number.isFinite(value)) return { answer: { kind: 'number', value } };
  if (/^[+-]?[.,]?$/.test(text)) return { answer: null };
  if (/^[+-]?\d+,\d{3}$/.test(text))
    return {
      answer: null,
      fault: `Type ${text.replace(',', '.')} or ${text.replace(',', '')}: the comma could mean either.`,
    };
  return { answer: null, fault: `${quoted(text)} is not a number such as 0.25, −3 or 1/4.` };
}

/** The answer that Check would give. */
export function givenBy(
  { kind, isMultiple }: Prediction,
  { chosen, typed }: Omit<Scribble, 'at'>,
): Given {
  if (kind === 'number') return givenNumber(typed);
  if (kind === 'text') return { answer: typed.trim() === '' ? null : { kind, text: typed.trim() } };
  if (!isMultiple && chosen.length === 0) return { answer: null };
  return { answer: { kind, chosen: chosen.toSorted((left, right) => left - right) } };
}
