import type { Analysis } from '../../../shared/analysis.ts';
import { greatest, sum } from '../../../shared/arrays.ts';
import type { Ratios } from '../../../shared/games.ts';
import type { RunReader } from '../../../shared/run-reader.ts';
import type { Share } from '../../../shared/step.ts';
import { GreedyMatcher } from '../matcher/greedy.ts';
import { Levels, type LiveBand } from '../matcher/levels.ts';
import { gainsAt, offerOf } from '../matcher/offer.ts';
import { waterFill } from '../matcher/water-fill.ts';
import { OfflineOptimum } from '../optimum.ts';

interface Target {
  vertex: number;
  bands: readonly LiveBand[];
  greedyHeld: number;
  /** What OPT would lose without this vertex. */
  worth: number;
}

/** All that decides what one more arrival does to P, OPT and greedy. No coin is part of it. */
export interface Board {
  /** Null when the algorithm is greedy itself. */
  analysis: Analysis | null;
  primal: number;
  optimum: number;
  greedy: number;
  targets: Target[];
}

/** The board after the first `arrivals`, for an arrival with edges to these vertices. */
export function boardOf(reader: RunReader, arrivals: number, vertices: number[]): Board {
  const { analysis, counts } = reader.header();
  const greedy = new GreedyMatcher(counts.offline);
  const optimum = new OfflineOptimum(counts.offline);
  for (let arrival = 0; arrival < arrivals; arrival++) {
    const { edges } = reader.arrival(arrival);
    greedy.allocate(edges);
    optimum.add(edges);
  }
  const bandsOf = (vertex: number): readonly LiveBand[] => {
    if (!analysis) return [];
    const levels = new Levels(analysis);
    for (const { weight, share } of reader.intakesBefore(vertex, arrivals))
      levels.absorb(weight, share);
    return levels.bands;
  };
  return {
    analysis,
    primal: reader.totalsBefore(arrivals).primal,
    optimum: optimum.value,
    greedy: greedy.matching.value,
    targets: vertices.map((vertex) => ({
      vertex,
      bands: bandsOf(vertex),
      greedyHeld: greedy.matching.held[vertex],
      worth: optimum.worthOf(vertex),
    })),
  };
}

function pour(
  analysis: Analysis,
  targets: Target[],
  weights: number[],
): { shares: Share[]; gain: number } {
  const offers = targets.flatMap(
    ({ vertex, bands }, at) =>
      (weights[at] > 0 && offerOf(analysis, bands, vertex, weights[at])) || [],
  );
  const { shares } = waterFill(analysis, offers);
  return {
    shares: offers.map(({ vertex }, at) => ({ vertex, share: shares[at] })),
    gain: sum(offers.map((offer, at) => gainsAt(analysis, offer, shares[at]).primal)),
  };
}

/** What an arrival would do. Its weights are in the order of the targets, with 0 for no edge. */
export function tryArrival(board: Board, weights: number[]): { shares: Share[]; ratios: Ratios } {
  const { analysis, targets } = board;
  const gains = targets.map(({ greedyHeld }, at) => weights[at] - greedyHeld);
  const greedyGain = Math.max(0, greatest(gains));
  const { shares, gain } = analysis
    ? pour(analysis, targets, weights)
    : {
        shares:
          greedyGain > 0 ? [{ vertex: targets[gains.indexOf(greedyGain)].vertex, share: 1 }] : [],
        gain: greedyGain,
      };
  const optimum =
    board.optimum + Math.max(0, greatest(targets.map(({ worth }, at) => weights[at] - worth)));
  const part = (value: number): number | null => (optimum > 0 ? value / optimum : null);
  return {
    shares,
    ratios: { primal: part(board.primal + gain), greedy: part(board.greedy + greedyGain) },
  };
}

export function ratiosOf(board: Board): Ratios {
  return tryArrival({ ...board, targets: [] }, []).ratios;
}
