import type { ChargeAnalysis } from '../../../../shared/run/analysis.ts';
import { sum } from '../../../../shared/basics/arrays.ts';
import type { Intake, Offer } from '../../../../shared/run/step.ts';
import { dot } from '../../analysis/analysis.ts';
import { type ChargeStep, losingStep, passingStep, stepBack } from '../../analysis/tracked.ts';
import { chargeMasses, SCORE_CAP } from '../../analysis/win-distribution.ts';
import type { Sloped } from '../solve.ts';
import { addStates, type Books, freshWidth, LINEAR_SPENT_Y, type LiveBand } from './books.ts';

/** By the number of draws k, from 0 to m: a column over the charge, times m choose k. */
type ByDraws = number[][];

/**
 * The books of the tracked analysis. A band's state is the mass, at each charge, of the runs in
 * which its vertex has won nothing that heavy. A share s spends Bin(m, s) entries, so an offer is a
 * polynomial in s. Its terms are m + 1 coefficients for the offer, then m + 1 for ΔP.
 */
export class ChargeBooks implements Books {
  readonly gamma: number;
  readonly mostShare = 1;
  readonly fresh: number[];
  readonly spentY = LINEAR_SPENT_Y;
  readonly #analysis: ChargeAnalysis;
  readonly #losing: ChargeStep;
  readonly #passing: ChargeStep;
  /** KᵏA, TᵏA − A and 1 − Kᵏ1. */
  readonly #alphaBelow: ByDraws;
  readonly #changeAbove: ByDraws;
  readonly #won: ByDraws;

  constructor(analysis: ChargeAnalysis) {
    const { m, p, A, gamma } = analysis;
    this.#analysis = analysis;
    this.gamma = gamma;
    this.fresh = chargeMasses(p);
    this.#losing = losingStep(analysis);
    this.#passing = passingStep(analysis);
    this.#alphaBelow = byDraws(m, this.#losing, A, (value) => value);
    this.#changeAbove = byDraws(m, this.#passing, A, (value, z) => value - A[z]);
    this.#won = byDraws(
      m,
      this.#losing,
      A.map(() => 1),
      (value) => 1 - value,
    );
  }

  absorb(bands: LiveBand[], { weight, share }: Intake): void {
    const { m, A } = this.#analysis;
    for (const band of bands) {
      const counts = band.upTo <= weight;
      spend(band.state, counts ? this.#losing : this.#passing, share, m);
      if (counts) band.y = sum(band.state);
      band.alpha = dot(band.state, A);
    }
  }

  offerTerms(bands: readonly LiveBand[], weight: number): number[] {
    const untouched = freshWidth(bands, weight);
    const below = addStates(
      this.fresh.map((mass) => mass * untouched),
      bands,
      0,
      weight,
    );
    const above = addStates(
      this.fresh.map(() => 0),
      bands,
      weight,
      Infinity,
    );
    const terms: number[] = [];
    this.#alphaBelow.forEach((column, k) =>
      terms.push(dot(below, column) + (untouched > 0 ? 0 : dot(above, this.#changeAbove[k]))),
    );
    for (const column of this.#won) terms.push(dot(below, column));
    return terms;
  }

  offerAt({ debt, terms }: Offer, share: number): Sloped {
    const point = binomialMean(terms, 0, this.#analysis.m, share);
    point.value -= debt;
    return point;
  }

  scaleOf({ terms }: Offer): number {
    return terms[0];
  }

  primalGain({ terms }: Offer, share: number): number {
    const { m } = this.#analysis;
    return binomialMean(terms, m + 1, m, share).value;
  }
}

function byDraws(
  m: number,
  step: ChargeStep,
  start: number[],
  reading: (value: number, z: number) => number,
): ByDraws {
  const columns: ByDraws = [];
  for (let k = 0, ways = 1, column = start; k <= m; ways = (ways * (m - k)) / ++k) {
    columns.push(column.map((value, z) => ways * reading(value, z)));
    column = stepBack(step, column);
  }
  return columns;
}

/** masses ← masses·(I + share·(step − I))^m, from the top down so that it works in place. */
function spend(masses: number[], { fires, idles }: ChargeStep, share: number, m: number): void {
  const [stays, rises] = [1 - share, share * idles];
  for (let draw = 0; draw < m; draw++) {
    let fired = masses[SCORE_CAP] * fires[SCORE_CAP];
    let kept = masses[SCORE_CAP] * (stays + rises);
    for (let z = SCORE_CAP; z > 0; z--) {
      const lower = masses[z - 1];
      masses[z] = kept + rises * lower;
      fired += lower * fires[z - 1];
      kept = lower * stays;
    }
    masses[0] = kept + share * fired;
  }
}

/** Σ terms[first + k]·sᵏ(1 − s)^(m−k) and its slope, by Horner's rule. */
function binomialMean(terms: number[], first: number, m: number, share: number): Sloped {
  const rest = 1 - share;
  let value = terms[first + m];
  let slope = 0;
  for (let k = m - 1, power = 1; k >= 0; k--) {
    slope = slope * share + value - terms[first + k] * (m - k) * power;
    power *= rest;
    value = value * share + terms[first + k] * power;
  }
  return { value, slope };
}
