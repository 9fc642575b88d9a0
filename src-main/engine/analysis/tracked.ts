import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { ChargeAnalysis } from '../../../shared/run/analysis.ts';
import { dot } from './analysis.ts';
import { chargeMasses, entriesOf, SCORE_CAP } from './win-distribution.ts';

/** One entry of a win sequence, as a matrix over the charge. Each row has just these two terms. */
export interface ChargeStep {
  /** By charge: the part of its mass that goes to charge 0. */
  fires: number[];
  /** The part of any mass that goes up by one. */
  idles: number;
}

/** K: an entry spent on an arrival that counts, and lost. */
export function losingStep(parameters: Parameters): ChargeStep {
  const { p } = parameters;
  const { idle, fired } = entriesOf(parameters);
  return { fires: fired.map((entry) => p * (1 - entry)), idles: (1 - p) * (1 - idle) };
}

/** T: an entry spent on a lighter arrival, whoever wins it. */
export function passingStep({ p }: Parameters): ChargeStep {
  return { fires: chargeMasses(p).map(() => p), idles: 1 - p };
}

/** The matrix times a column. */
export function stepBack({ fires, idles }: ChargeStep, column: number[]): number[] {
  return fires.map((fire, z) => fire * column[0] + idles * column[Math.min(z + 1, SCORE_CAP)]);
}

/** Solves A = m(I − K)(1 − A). Each entry of 1 − A is linear in the first, from the cap down. */
export function trackedAnalysis({ m, p }: Parameters): ChargeAnalysis {
  const { fires, idles } = losingStep({ m, p });
  const atCap = m + 1 - m * idles;
  const fixed = fires.map(() => 1 / atCap);
  const perFirst = fires.map((fire) => (m * fire) / atCap);
  for (let z = SCORE_CAP - 1; z >= 0; z--) {
    fixed[z] = (1 + m * idles * fixed[z + 1]) / (m + 1);
    perFirst[z] = (m * (fires[z] + idles * perFirst[z + 1])) / (m + 1);
  }
  const first = fixed[0] / (1 - perFirst[0]);
  const A = fixed.map((part, z) => 1 - part - perFirst[z] * first);
  return { kind: 'charge', m, p, A, gamma: dot(chargeMasses(p), A), resetRate: 0 };
}

/** A row times the matrix. */
export function stepOn(masses: number[], { fires, idles }: ChargeStep): number[] {
  const next = masses.map((_, z) => (z === 0 ? dot(masses, fires) : idles * masses[z - 1]));
  next[SCORE_CAP] += idles * masses[SCORE_CAP];
  return next;
}
