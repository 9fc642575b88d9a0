import { range, sum } from '../../../shared/basics/arrays.ts';
import { type OpeningFacts, type TrapPlay, WIDE_TRAP } from '../../../shared/studies/games.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { independentAnalysis, multiwayAnalysis } from '../analysis/analysis.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { planOf } from '../experiments/plan.ts';
import { runTrials } from '../experiments/trials.ts';
import { optimumOf } from '../optimum.ts';
import { runSteps } from '../run.ts';

const SIZES_SHOWN = [1, 4, 20, 100, 1000];
/** Enough for a whole percentage. */
const LINKED_PLAYS = 4000;

function unweighted(neighbours: number[][]): Instance {
  return {
    offline: neighbours.map((_, vertex) => String.fromCharCode(97 + (vertex % 26))),
    online: neighbours.map((vertices, arrival) => ({
      label: String(arrival + 1),
      edges: vertices.map((vertex) => ({ vertex, weight: 1 })),
    })),
  };
}

/**
 * Each of the first `size` arrivals sees all the popular vertices and a spare one of its own. Each
 * of the rest sees one popular vertex.
 */
export function trap(size: number): Instance {
  const popular = range(size);
  return unweighted([
    ...popular.map((arrival) => [...popular, size + arrival]),
    ...popular.map((vertex) => [vertex]),
  ]);
}

function play(instance: Instance, choose: (free: number[], arrival: number) => number): TrapPlay {
  const taken = new Set<number>();
  const partners = instance.online.map(({ edges }, arrival) => {
    const free = edges.map(({ vertex }) => vertex).filter((vertex) => !taken.has(vertex));
    if (free.length === 0) return null;
    const partner = choose(free, arrival);
    taken.add(partner);
    return partner;
  });
  return { instance, partners, matched: taken.size, optimum: optimumOf(instance) };
}

/** The second arrival wants only the vertex that the first was given. */
export function springTrap(choice: number): TrapPlay {
  return play(unweighted([[0, 1], [choice]]), () => choice);
}

/** Each arrival takes one of its free neighbours, by a fair draw of its own. */
export function drawInTrap(size: number, seed: number): TrapPlay {
  const coins = new Coins(seed, PURPOSE.draws);
  return play(trap(size), (free, at) => free[Math.floor(coins.uniform(at, 0) * free.length)]);
}

/** The paper's algorithm. It may draw a vertex that is taken, and the arrival then adds nothing. */
export function linkInTrap(size: number, seed: number): TrapPlay {
  const instance = trap(size);
  const steps = [...runSteps(instance, { ...DEFAULT_SETTINGS, seed })];
  const partners = steps.map(({ selection, gain }) => (gain > 0 ? selection.winner : null));
  const matched = partners.filter((partner) => partner !== null).length;
  return { instance, partners, matched, optimum: optimumOf(instance) };
}

function linkedAverageInTrap(size: number): number {
  const { values } = runTrials(planOf(trap(size), DEFAULT_SETTINGS, []), {
    first: 0,
    count: LINKED_PLAYS,
  });
  return sum([...values]) / LINKED_PLAYS / (2 * size);
}

/** The exact mean of `drawInTrap`, as a part of the optimum. */
export function averageInTrap(size: number): number {
  // By the number of popular vertices still free. With f of them, the spare has chance 1/(f + 1).
  let chances = range(size + 1).map((free): number => (free === size ? 1 : 0));
  for (let arrival = 0; arrival < size; arrival++) {
    chances = chances.map(
      (chance, free, before) =>
        chance / (free + 1) + (free < size ? (before[free + 1] * (free + 1)) / (free + 2) : 0),
    );
  }
  return (size + sum(chances.map((chance, free) => chance * free))) / (2 * size);
}

export function openingFacts(): OpeningFacts {
  return {
    averages: SIZES_SHOWN.map((size) => ({ arrivals: 2 * size, ratio: averageInTrap(size) })),
    independent: independentAnalysis().gamma,
    correlated: multiwayAnalysis(DEFAULT_SETTINGS).gamma,
    linkedAverage: linkedAverageInTrap(WIDE_TRAP),
  };
}
