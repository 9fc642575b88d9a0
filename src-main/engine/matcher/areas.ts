import type { Band } from '../../../shared/run/step.ts';

/** The two parts of an area, on either side of a weight. */
export interface Split {
  below: number;
  above: number;
}

/** P_i = ∫(1 − y_i(w)) dw */
export function primalArea(bands: readonly Band[]): number {
  let area = 0;
  let from = 0;
  for (const { upTo, y } of bands) {
    area += (upTo - from) * (1 - y);
    from = upTo;
  }
  return area;
}

/** ∫(Γ − α_i(w)) dw, split at a weight. */
export function alphaSplit(bands: readonly Band[], gamma: number, weight: number): Split {
  const split = { below: 0, above: 0 };
  let from = 0;
  for (const { upTo, alpha } of bands) {
    const middle = Math.min(upTo, Math.max(from, weight));
    split.below += (middle - from) * (gamma - alpha);
    split.above += (upTo - middle) * (gamma - alpha);
    from = upTo;
  }
  return split;
}

/** α_i = ∫(Γ − α_i(w)) dw */
export function alphaArea(bands: readonly Band[], gamma: number): number {
  return alphaSplit(bands, gamma, Infinity).below;
}
