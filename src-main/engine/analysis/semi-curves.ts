import type { SemiAnalysis } from '../../../shared/run/analysis.ts';

const CUBIC = (4 - 2 * Math.sqrt(3)) / 3;
/** Past this, f is 0 in doubles. */
const REACH = 16;
const NODES_PER_UNIT = 64;
const TERMS = 24;

/** −log f(x), for the semi-OCS of Gao et al. */
export function semiExponent(x: number): number {
  return x * (1 + x * (1 / 2 + CUBIC * x));
}

/** −f′(x) / f(x) */
export function semiDecay(x: number): number {
  return 1 + x * (1 + 3 * CUBIC * x);
}

/** The bound on never having won, after shares that add up to x. */
export function semiF(x: number): number {
  return Math.exp(-semiExponent(x));
}

function polynomialAt(coefficients: number[], offset: number): number {
  return coefficients.reduceRight((value, coefficient) => value * offset + coefficient, 0);
}

/**
 * Write a = f·(1 − u). Then (16) is u′ = (1 + decay)·u − 1, and these are u's Taylor series at
 * evenly spaced nodes. Going down from far out, any error dies away, which picks the solution (24).
 */
function seriesByNode(): number[][] {
  const series: number[][] = [];
  let value = 1 / (1 + semiDecay(REACH));
  for (let node = REACH * NODES_PER_UNIT; node >= 0; node--) {
    const x = node / NODES_PER_UNIT;
    const factor = [1 + semiDecay(x), 1 + 6 * CUBIC * x, 3 * CUBIC];
    const terms = [value];
    for (let n = 0; n < TERMS - 1; n++) {
      const product = factor.reduce((total, part, k) => total + part * (terms[n - k] ?? 0), 0);
      terms.push((product - (n === 0 ? 1 : 0)) / (n + 1));
    }
    series[REACH * NODES_PER_UNIT - node] = terms;
    value = polynomialAt(terms, -1 / NODES_PER_UNIT);
  }
  return series.reverse();
}

let series: number[][] | undefined;

/** a(x) / f(x) */
export function semiRatio(x: number): number {
  series ??= seriesByNode();
  const within = Math.min(x, REACH);
  const node = Math.ceil(within * NODES_PER_UNIT);
  return 1 - polynomialAt(series[node], within - node / NODES_PER_UNIT);
}

export function semiA(x: number): number {
  return semiF(x) * semiRatio(x);
}

export function semiAnalysis(): SemiAnalysis {
  return { kind: 'semi', gamma: semiA(0), resetRate: 0 };
}
