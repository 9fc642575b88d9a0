import { LabError } from '../../../shared/basics/errors.ts';
import { quoted } from '../../../shared/run/words.ts';
import type { FocusedFrame } from './focused-frame.ts';
import { evaluate, written } from './values.ts';

/** Sums of doubles that agree this closely are the same number. */
const ROUNDING = 1e-9;

/** Each is given the sign of left − right. */
const RELATIONS: Record<string, (sign: number) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '=': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
  '>=': (sign) => sign >= 0,
  '>': (sign) => sign > 0,
};
const SPELLINGS: Partial<Record<string, string>> = { '≤': '<=', '≥': '>=', '≠': '!=', '==': '=' };
const PIECE = /\{\{[^{}]*\}\}|[<>!=]=?|[≤≥≠]|[^\s<>!=≤≥≠]+/g;
const USAGE = '@check compares values, as in “@check {{D}} < {{OPT}}”, with <, <=, =, !=, >= or >.';

interface Side {
  value: number | string;
  /** As the reader would see it. */
  text: string;
}

function sideOf(piece: string, at: FocusedFrame): Side {
  const name = /^\{\{(.*)\}\}$/.exec(piece)?.[1];
  if (name !== undefined) return { value: evaluate(name, at), text: written(name, at) };
  const value = Number(piece.replace('−', '-'));
  if (!Number.isFinite(value))
    throw new LabError(`${quoted(piece)} is neither a number nor a {{live value}}.`);
  return { value, text: piece };
}

function signOf({ value: left }: Side, { value: right }: Side, scale: number): number {
  if (typeof left === 'string' || typeof right === 'string') return left === right ? 0 : NaN;
  // Against 0 there is no size to be relative to, so the run's own stands in.
  const size = left === 0 || right === 0 ? scale : Math.max(Math.abs(left), Math.abs(right));
  return Math.abs(left - right) <= ROUNDING * size ? 0 : Math.sign(left - right);
}

/** Refuses a chain of comparisons that does not hold, so that a text cannot contradict its numbers. */
export function check(argument: string, at: FocusedFrame): void {
  const pieces = argument.match(PIECE) ?? [];
  if (pieces.length < 3 || pieces.length % 2 === 0) throw new LabError(USAGE);
  const scale = 1e-3 * Math.min(1, at.reader.header().heaviest);
  for (let index = 1; index < pieces.length; index += 2) {
    const relation = SPELLINGS[pieces[index]] ?? pieces[index];
    if (!Object.hasOwn(RELATIONS, relation)) throw new LabError(USAGE);
    const [left, right] = [sideOf(pieces[index - 1], at), sideOf(pieces[index + 1], at)];
    if (!RELATIONS[relation](signOf(left, right, scale))) {
      const claim = pieces.slice(index - 1, index + 2).join(' ');
      throw new LabError(
        `the check ${claim} fails: the two sides are ${left.text} and ${right.text}.`,
      );
    }
  }
}
