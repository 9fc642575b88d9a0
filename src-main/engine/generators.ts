import { range } from '../../shared/basics/arrays.ts';
import { LabError } from '../../shared/basics/errors.ts';
import type { Recipe } from '../../shared/studies/gallery.ts';
import type { Instance } from '../../shared/run/instance.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { grouped } from '../../shared/run/words.ts';
import { Coins, PURPOSE } from './coins.ts';

/** a, b, … z, aa, ab, … */
export function letterName(index: number): string {
  const letter = String.fromCharCode(97 + (index % 26));
  return index < 26 ? letter : letterName(Math.floor(index / 26) - 1) + letter;
}

export function edgeCountOf({ family, offline, online, degree }: Recipe): number {
  return family === 'triangular'
    ? (offline * (offline + 1)) / 2
    : online * Math.min(degree, offline);
}

/** Floyd's method: `count` distinct numbers below `size`, from exactly `count` coins. */
function sample(size: number, count: number, coin: (index: number) => number): number[] {
  const chosen = new Set<number>();
  for (let last = size - count; last < size; last++) {
    const pick = Math.floor(coin(last) * (last + 1));
    chosen.add(chosen.has(pick) ? last : pick);
  }
  return [...chosen];
}

/** Seed 0 leaves the order alone: that triangle is the one that holds greedy to half. */
function shuffled(size: number, seed: number, coins: Coins): number[] {
  return range(size).sort((left, right) =>
    seed === 0 ? 0 : coins.uniform(-1, left) - coins.uniform(-1, right),
  );
}

export function generate(recipe: Recipe): Instance {
  if (edgeCountOf(recipe) > LIMITS.edges) {
    throw new LabError(
      `That would make ${grouped(edgeCountOf(recipe))} edges; the limit is ${grouped(LIMITS.edges)}.`,
    );
  }
  const { family, offline, seed } = recipe;
  const coins = new Coins(seed, PURPOSE.generator);
  const order = family === 'triangular' ? shuffled(offline, seed, coins) : [];
  const neighbours = (arrival: number): number[] =>
    family === 'triangular'
      ? order.slice(0, offline - arrival)
      : sample(offline, Math.min(recipe.degree, offline), (index) => coins.uniform(arrival, index));
  const weight = (arrival: number, vertex: number): number =>
    family === 'triangular'
      ? 1
      : Math.ceil(100 * coins.uniform(family === 'random' ? arrival : -1, -1 - vertex)) / 10;

  return {
    offline: range(offline).map(letterName),
    online: range(family === 'triangular' ? offline : recipe.online).map((arrival) => ({
      label: `v${arrival + 1}`,
      edges: neighbours(arrival)
        .sort((left, right) => left - right)
        .map((vertex) => ({ vertex, weight: weight(arrival, vertex) })),
    })),
  };
}
