import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { Analysis } from '../../../shared/run/analysis.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { Certificate, Condition } from '../../../shared/plots/certificate.ts';
import { multiwayAnalysis, term } from './analysis.ts';
import { ALLOWANCE, type Case, tightest } from './condition.ts';
import { desiredLaws } from './desired-distribution.ts';
import { rateBoundOf, resetFitAtZero } from './reset-limit.ts';
import { smallnessCondition } from './smallness.ts';
import { tailCondition } from './tail.ts';

export { smallnessCondition };

/** The right side of (14): the largest reset rate that the dual can pay for. */
export function resetRateBound(analysis: Analysis): number {
  const claims = { gamma: analysis.gamma, rate: analysis.resetRate };
  return rateBoundOf(resetFitAtZero(analysis, claims)) ?? Infinity;
}

/** The hypotheses of Lemma 5.6. */
export function analysisConditions(analysis: Analysis): Condition[] {
  const F = (k: number): number => term(analysis.F, analysis.tailRatio, k);
  const delta = (order: number, k: number): number =>
    order === 0 ? F(k) : delta(order - 1, k + 1) - delta(order - 1, k);
  const c = 1 - analysis.tailRatio;
  const head = range(analysis.F.length - 1);
  const atEach = (margin: (k: number) => number): Case[] =>
    head.map((k) => ({ margin: margin(k), where: `k = ${k}` }));
  const pairs = head.flatMap((j) =>
    head.map((k) => ({
      margin: 2 * delta(2, j) * delta(2, k) - delta(3, j) * delta(1, k) - delta(1, j) * delta(3, k),
      where: `k₁ = ${j}, k₂ = ${k}`,
    })),
  );
  const bound = resetRateBound(analysis);

  return [
    tightest(
      'F is convex',
      atEach((k) => delta(2, k)),
    ),
    tightest(
      'F is log-concave',
      atEach((k) => F(k + 1) ** 2 - F(k) * F(k + 2)),
    ),
    tightest('(8)', pairs),
    tightest(
      '(12)',
      atEach((k) => delta(3, k) + 2 * c * delta(2, k) + c * c * delta(1, k)),
    ),
    tightest('(14)', [
      { margin: bound - analysis.m, where: `m = ${analysis.m} against ${bound.toFixed(3)}` },
    ]),
  ];
}

/** An analysis's own conditions, then (26) at each multiplicity, then any others. */
export function certificateOf(
  { m, p }: Parameters,
  { gamma, F }: Pick<Certificate, 'gamma' | 'F'>,
  own: Condition[],
  others: Condition[] = [],
): Certificate {
  const smallness = desiredLaws({ m, p }).map(({ atoms }, index) =>
    smallnessCondition(atoms, index + 1, m),
  );
  const conditions = [...own, ...smallness, ...others];
  return {
    m,
    p,
    gamma,
    certified: conditions.every(({ holds }) => holds),
    F,
    conditions,
    allowance: ALLOWANCE,
    hasTournament: smallness.every(({ holds }) => holds),
  };
}

export function certify({ m, p }: Parameters): Certificate {
  const analysis = multiwayAnalysis({ m, p });
  return certificateOf({ m, p }, analysis, analysisConditions(analysis), [
    tailCondition({ m, p }, analysis.tailRatio),
  ]);
}

export function failingNames(conditions: Condition[]): string[] {
  return conditions.filter(({ holds }) => !holds).map(({ name }) => name);
}
