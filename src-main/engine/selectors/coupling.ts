import { sum } from '../../../shared/basics/arrays.ts';
import type { Atom, Block, Slice } from '../../../shared/run/coupling.ts';

/** A block this light lies so near u = 1 that any rank in it wins. */
const NEGLIGIBLE_MASS = 1e-14;

/** The mean of 1 − u^exponent over an interval of depths: the chance of losing from there. */
export function meanLoss(shallow: number, deep: number, exponent: number): number {
  const power = exponent + 1;
  const width = Math.min(1, (deep - shallow) / (1 - shallow));
  const lossAtTop = -Math.expm1(exponent * Math.log1p(-shallow));
  // The mean of 1 − (1 − s)^exponent for s in [0, width]; by its series where it would cancel.
  const further =
    width < 1e-5
      ? ((exponent * width) / 2) * (1 - ((exponent - 1) * width) / 3)
      : 1 + Math.expm1(power * Math.log1p(-width)) / (power * width);
  return lossAtTop + (1 - lossAtTop) * further;
}

/**
 * The coupling that Lemma 7.13 takes from Theorem 8: for each desired value, a law of u such that
 * u is uniform overall, rises with the value, and has E[u^exponent] ≥ the value. The construction
 * is set out in docs/mathematics.md.
 */
export function couple(atoms: Atom[], exponent: number): Block[] {
  // Value k owns the depths from edge[k + 1] to edge[k].
  const edge = new Array<number>(atoms.length + 1).fill(0);
  for (let k = atoms.length - 1; k >= 0; k--) edge[k] = Math.min(1, edge[k + 1] + atoms[k].mass);
  edge[0] = 1;
  const allowedLoss = atoms.map(({ desired }) => 1 - desired);
  const blocks: Block[] = [];

  /** The largest share of the block that can be drawn blindly, and the cut that limits it. */
  function tightestCut(from: number, to: number, blindLoss: number): [number, number] {
    let best: [number, number] = [1, from];
    let mass = 0;
    let allowed = 0;
    for (let cut = to - 1; cut > from; cut--) {
      mass += atoms[cut].mass;
      allowed += atoms[cut].mass * allowedLoss[cut];
      const sortedLoss = meanLoss(edge[to], edge[cut], exponent);
      const blind = (allowed / mass - sortedLoss) / (blindLoss - sortedLoss);
      if (blindLoss > sortedLoss && blind < best[0]) best = [blind, cut];
    }
    return [Math.max(0, best[0]), best[1]];
  }

  const pending = [{ from: 0, to: atoms.length, reach: 1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { from, to, reach } = next;
    const [shallow, deep] = [edge[to], edge[from]];
    const blindLoss = meanLoss(shallow, deep, exponent);
    const [blind, cut] = deep < NEGLIGIBLE_MASS ? [1, from] : tightestCut(from, to, blindLoss);
    if (blind > 0) blocks.push({ from, to, chance: reach * blind, shallow, deep });
    if (blind === 1) continue;

    for (let k = from; k < to; k++) {
      allowedLoss[k] = (allowedLoss[k] - blind * blindLoss) / (1 - blind);
    }
    const rest = reach * (1 - blind);
    pending.push({ from, to: cut, reach: rest }, { from: cut, to, reach: rest });
  }
  return blocks;
}

/** E[u^exponent]: the chance that a contender with this law of u wins its round. */
export function winChanceOf(slices: Slice[], exponent: number): number {
  return (
    1 - sum(slices.map(({ chance, shallow, deep }) => chance * meanLoss(shallow, deep, exponent)))
  );
}
