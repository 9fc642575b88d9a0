import type { Instance } from '../../../shared/run/instance.ts';

export const MOST_SETS = 30;

/** A set scales all weights by one factor in this range, and then moves each a little on its own. */
const SCALE = { least: 0.75, most: 1.35 };
const MOST_JITTER = 0.1;
/** A weight moves at most this part of the way to the next, so no two cross or crowd. */
const MOST_OF_GAP = 0.35;
const MOST_DIGITS = 17;

export interface Reweighted {
  instance: Instance;
  /** Takes a level that the author named to one in the same band of the new weights. */
  placeLevel: (level: number) => number;
}

/** From −1 to 1. It uses only whole-number arithmetic, so every system gets the same. */
function noise(set: number, rank: number): number {
  let hash = Math.imul(set, 0x9e3779b1) ^ Math.imul(rank + 1, 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) / 2 ** 31;
}

/** A number that begins with 1 or 2 gets a digit more, or too many sets would round alike. */
function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(/^[12]/.test(value.toExponential()) ? digits + 1 : digits));
}

/** With the fewest digits that keep it strictly between the two. */
function readable(value: number, above: number, below: number): number {
  for (let digits = 2; digits < MOST_DIGITS; digits++) {
    const short = rounded(value, digits);
    if (short > above && short < below) return short;
  }
  return value;
}

/** `weights` are distinct and rising, and so is the result. */
function nearby(weights: number[], set: number): number[] {
  const scale = SCALE.least + ((SCALE.most - SCALE.least) * (set - 1)) / (MOST_SETS - 1);
  const moved = weights.map((weight, rank) => {
    const push = noise(set, rank);
    const gap =
      push < 0 ? weight - (weights[rank - 1] ?? 0) : (weights[rank + 1] ?? Infinity) - weight;
    return scale * (weight + push * Math.min(MOST_JITTER * weight, MOST_OF_GAP * gap));
  });
  return moved.map((weight, rank) =>
    readable(
      weight,
      (weight + (moved[rank - 1] ?? 0)) / 2,
      (weight + (moved[rank + 1] ?? Infinity)) / 2,
    ),
  );
}

/**
 * The instance of one set, numbered from 1. Equal weights stay equal, and their order is kept.
 * Answer files are marked by these weights, so they must never change for a released set.
 */
export function reweighted({ offline, online }: Instance, set: number): Reweighted {
  const all = online.flatMap(({ edges }) => edges.map(({ weight }) => weight));
  const weights = [...new Set(all)].sort((left, right) => left - right);
  const [from, to] = [weights, nearby(weights, set)].map((rising) => [0, ...rising]);

  const placeLevel = (level: number): number => {
    const next = from.findIndex((weight) => weight >= level);
    if (from[next] === level) return to[next];
    if (next < 0) {
      const last = weights.length;
      return last === 0 ? level : readable((level * to[last]) / from[last], to[last], Infinity);
    }
    const [low, high] = [to[next - 1], to[next]];
    const part = (level - from[next - 1]) / (from[next] - from[next - 1]);
    return readable(low + part * (high - low), low, high);
  };
  return {
    placeLevel,
    instance: {
      offline,
      online: online.map(({ label, edges }) => ({
        label,
        edges: edges.map(({ vertex, weight }) => ({ vertex, weight: placeLevel(weight) })),
      })),
    },
  };
}
