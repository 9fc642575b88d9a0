import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { Analysis, AnyAnalysis, StreakAnalysis } from '../../../shared/run/analysis.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { semiA, semiF } from './semi-curves.ts';
import { neverWinChances } from './win-distribution.ts';

/** A term of F or A, continued into the geometric tail. */
export function term(head: readonly number[], tailRatio: number, k: number): number {
  const last = head.length - 1;
  return k <= last ? head[k] : head[last] * tailRatio ** (k - last);
}

export function analyse(m: number, F: number[], tailRatio: number): Analysis {
  // Σₙ mⁿ/(m+1)ⁿ⁺¹·F(k+n), from the closed form of the tail in (13) back to k = 0.
  const last = F.length - 1;
  const discounted = F.map(() => F[last] / (1 + m * (1 - tailRatio)));
  for (let k = last - 1; k >= 0; k--) discounted[k] = (F[k] + m * discounted[k + 1]) / (m + 1);
  const A = F.map((chance, k) => chance - discounted[k]); // (24)
  return { kind: 'resets', m, F, A, tailRatio, gamma: A[0], resetRate: m };
}

/** Section 8.2; the certificate checks the tail, in place of Lemma 8.7. */
export function multiwayAnalysis(parameters: Parameters): Analysis {
  const F = neverWinChances(parameters);
  return analyse(parameters.m, F, F[F.length - 1] / F[F.length - 2]);
}

/** The γ that the two-way rule of Fahrbach, Huang, Tao and Zadimoghaddam achieves. */
export const TWO_WAY_QUALITY = (13 * Math.sqrt(13) - 35) / 108;

/** Theorem 2: a γ-OCS has F(k) = 2^(−k)·(1 − γ)^((k−1)₊). */
export function twoWayAnalysis(quality = TWO_WAY_QUALITY): Analysis {
  return analyse(2, [1, 1 / 2], (1 - quality) / 2);
}

/** With γ = 0, f(x) = e^(−x). It has no memory, so a gap costs nothing and needs no reset. */
export function independentAnalysis(): Analysis {
  return { ...twoWayAnalysis(0), resetRate: 0 };
}

/**
 * Pr(Poi(mean) = k) for k < last, then Σ Pr(Poi(mean) = k)·tailRatio^(k − last) over k ≥ last. Its
 * dot product with F or A is their exact Poisson mean.
 */
export function foldedPoisson(mean: number, last: number, tailRatio: number): number[] {
  const masses = [Math.exp(-mean)];
  for (let k = 1; k <= last; k++) masses.push((masses[k - 1] * mean) / k);
  const damped = mean * tailRatio;
  if (damped > 2 * last) {
    const head = sum(range(last).map((k) => masses[k] * tailRatio ** k));
    masses[last] = (Math.exp(damped - mean) - head) / tailRatio ** last;
    return masses;
  }
  // For a small mean the closed form above would cancel, and the series is short.
  for (let k = last + 1, next = masses[last]; next > masses[last] * 1e-17; k++) {
    next *= damped / k;
    masses[last] += next;
  }
  return masses;
}

export function dot(left: readonly number[], right: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < left.length; k++) total += left[k] * right[k];
  return total;
}

function poissonMean({ m, tailRatio }: Analysis, sequence: number[], x: number): number {
  return dot(foldedPoisson(m * x, sequence.length - 1, tailRatio), sequence);
}

/** (7): the bound on never winning in consecutive rounds whose shares add up to x. */
export function f(analysis: StreakAnalysis, x: number): number {
  return analysis.kind === 'semi' ? semiF(x) : poissonMean(analysis, analysis.F, x);
}

/** Lemma 6.2: the dual's counterpart of f, with a(0) = Γ and a′ = f′ + a. */
export function a(analysis: StreakAnalysis, x: number): number {
  return analysis.kind === 'semi' ? semiA(x) : poissonMean(analysis, analysis.A, x);
}

/** The chance of the reset (15). */
export function resetChance({ resetRate }: AnyAnalysis, share: number): number {
  return Math.min(1, resetRate * share);
}
