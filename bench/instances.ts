import type { Recipe } from '../shared/studies/gallery.ts';
import type { Instance } from '../shared/run/instance.ts';
import { Coins, PURPOSE } from '../src-main/engine/coins.ts';
import { generate } from '../src-main/engine/generators.ts';

const coins = new Coins(1, PURPOSE.generator);

function random(
  offline: number,
  online: number,
  degree: number,
  weigh: (arrival: number, vertex: number) => number,
): Instance {
  const recipe: Recipe = { family: 'random', offline, online, degree, seed: 1 };
  const instance = generate(recipe);
  instance.online.forEach(({ edges }, arrival) =>
    edges.forEach((edge) => (edge.weight = weigh(arrival, edge.vertex))),
  );
  return instance;
}

/** Nearly all different, so that every share cuts a new band. */
const distinct = (arrival: number, vertex: number): number =>
  Math.ceil(1e5 * coins.uniform(arrival, -2 - vertex)) / 1000;

/** Every arrival has an edge to every vertex, heavier than the last arrival's. */
const rising = (online: number, offline = 1): Instance =>
  random(offline, online, offline, (arrival) => arrival + 1);

export const INSTANCES = {
  classroom: () => random(12, 30, 6, distinct),
  usual: () => random(200, 2000, 10, distinct),
  large: () => random(2000, 20_000, 10, distinct),
  unweighted: () => random(30_000, 30_000, 3, () => 1),
  rising500: () => rising(500),
  rising5000: () => rising(5000),
  tenRising500: () => rising(500, 10),
  tenRising5000: () => rising(5000, 10),
  unweighted20k: () => random(20_000, 20_000, 3, () => 1),
  unweighted200k: () => random(200_000, 200_000, 3, () => 1),
  rising: () => rising(10_000),
  nearlyEqual: () =>
    random(50_000, 50_000, 3, (arrival, vertex) => 1 + distinct(arrival, vertex) / 1e4),
  star: () => random(10_000, 1, 10_000, distinct),
  dense: () => random(300, 300, 300, distinct),
} satisfies Record<string, () => Instance>;

export type InstanceName = keyof typeof INSTANCES;
