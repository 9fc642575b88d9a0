import type { Edge } from '../../shared/run/instance.ts';
import { type Allocation, NO_TOTALS, type Totals } from '../../shared/run/step.ts';
import { alphaArea, primalArea } from './matcher/areas.ts';

const ROUNDING = 1e-9;

/** `left ≥ right`, allowing for rounding at the given scale. */
export function atLeast(left: number, right: number, scale = Math.abs(right)): boolean {
  return left >= right - ROUNDING * scale;
}

/** Keeps P and D from the step functions alone, and checks Fact 6.1 without trusting the matcher. */
export class Audit {
  readonly #gamma: number;
  readonly #primal: Float64Array;
  readonly #alpha: Float64Array;
  #totals = NO_TOTALS;

  constructor(gamma: number, offlineCount: number) {
    this.#gamma = gamma;
    this.#primal = new Float64Array(offlineCount);
    this.#alpha = new Float64Array(offlineCount);
  }

  record(
    edges: readonly Edge[],
    step: Allocation,
    outcome: Pick<Totals, 'value' | 'optimum'>,
  ): Totals {
    const totals = { ...this.#totals, ...outcome };
    let primalGain = 0;
    let dualGain = step.beta;
    let scale = 0;
    let alphaFell = false;
    for (const { vertex, bands } of step.changes) {
      const primal = primalArea(bands);
      const alpha = alphaArea(bands, this.#gamma);
      const top = bands[bands.length - 1].upTo;
      primalGain += primal - this.#primal[vertex];
      dualGain += alpha - this.#alpha[vertex];
      alphaFell ||= !atLeast(alpha, this.#alpha[vertex], top);
      scale = Math.max(scale, top);
      this.#primal[vertex] = primal;
      this.#alpha[vertex] = alpha;
      totals.bands += bands.length;
    }
    totals.primal += primalGain;
    totals.dual += dualGain;
    if (alphaFell || !atLeast(primalGain, dualGain, scale)) totals.failedSteps++;

    // An edge is checked once: β_j is final, and α_i is checked never to fall.
    totals.edges += edges.length;
    for (const { vertex, weight } of edges) {
      if (!atLeast(this.#alpha[vertex] + step.beta, this.#gamma * weight)) totals.failedEdges++;
    }
    this.#totals = totals;
    return totals;
  }
}
