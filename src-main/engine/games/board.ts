import type { AnyAnalysis } from '../../../shared/run/analysis.ts';
import { greatest, range, sum } from '../../../shared/basics/arrays.ts';
import type { Ratios } from '../../../shared/studies/games.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import type { Share } from '../../../shared/run/step.ts';
import type { LiveBand } from '../matcher/books/books.ts';
import { booksOf } from '../matcher/books/books-of.ts';
import { GreedyMatcher } from '../matcher/greedy.ts';
import { Levels, offerOf } from '../matcher/levels.ts';
import { waterFill } from '../matcher/water-fill.ts';
import { OfflineOptimum } from '../optimum.ts';

interface Target {
  vertex: number;
  bands: readonly LiveBand[];
  greedyHeld: number;
  /** What OPT would lose without this vertex. */
  worth: number;
}

/**
 * What decides the effect of one more arrival on P, OPT and greedy. It is plain data, because a
 * worker may build it.
 */
export interface Board {
  /** Null when the algorithm is greedy itself. */
  analysis: AnyAnalysis | null;
  primal: number;
  optimum: number;
  greedy: number;
  targets: Target[];
}

/** The part of a board that the algorithm's own shares depend on, and its P. */
export type Standing = Pick<Board, 'analysis' | 'primal' | 'targets'>;

/** A board, and the optimum that it takes to look more than one arrival ahead. */
export interface Game {
  board: Board;
  optimum: OfflineOptimum;
}

export function emptyGame(analysis: AnyAnalysis | null, offlineCount: number): Game {
  const targets = range(offlineCount).map((vertex) => ({
    vertex,
    bands: [],
    greedyHeld: 0,
    worth: 0,
  }));
  return {
    board: { analysis, primal: 0, optimum: 0, greedy: 0, targets },
    optimum: new OfflineOptimum(offlineCount),
  };
}

/** The game after the first `arrivals`, for later ones with edges to these vertices. */
export function gameOf(reader: RunReader, arrivals: number, vertices: number[]): Game {
  const { analysis, counts } = reader.header();
  const books = analysis && booksOf(analysis);
  const greedy = new GreedyMatcher(counts.offline);
  const optimum = new OfflineOptimum(counts.offline);
  for (let arrival = 0; arrival < arrivals; arrival++) {
    const { edges } = reader.arrival(arrival);
    greedy.allocate(edges);
    optimum.add(edges);
  }
  const bandsOf = (vertex: number): readonly LiveBand[] => {
    if (!books) return [];
    const levels = new Levels(books);
    for (const { weight, share } of reader.intakesBefore(vertex, arrivals))
      levels.absorb(weight, share);
    return levels.bands;
  };
  const board = {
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
  return { board, optimum };
}

/** An arrival's shares, and what they add to P. */
interface Split {
  shares: Share[];
  gain: number;
}

function takeGreedily(targets: Target[], weights: number[]): Split {
  const gains = targets.map(({ greedyHeld }, at) => weights[at] - greedyHeld);
  const gain = greatest(gains);
  return {
    gain,
    shares: gain > 0 ? [{ vertex: targets[gains.indexOf(gain)].vertex, share: 1 }] : [],
  };
}

function allocate({ analysis, targets }: Standing, weights: number[]): Split {
  if (!analysis) return takeGreedily(targets, weights);
  const books = booksOf(analysis);
  const offers = targets.flatMap(
    ({ vertex, bands }, at) =>
      (weights[at] > 0 && offerOf(books, bands, vertex, weights[at])) || [],
  );
  const { shares } = waterFill(books, offers);
  return {
    shares: offers.map(({ vertex }, at) => ({ vertex, share: shares[at] })),
    gain: sum(offers.map((offer, at) => books.primalGain(offer, shares[at]))),
  };
}

/** What an arrival would do. Its weights are in the order of the targets, with 0 for no edge. */
export function tryArrival(board: Board, weights: number[]): { shares: Share[]; ratios: Ratios } {
  const { targets } = board;
  const { shares, gain } = allocate(board, weights);
  const greedy = board.greedy + takeGreedily(targets, weights).gain;
  const optimum = board.optimum + greatest(targets.map(({ worth }, at) => weights[at] - worth));
  const part = (value: number): number | null => (optimum > 0 ? value / optimum : null);
  return { shares, ratios: { primal: part(board.primal + gain), greedy: part(greedy) } };
}

/** Where the algorithm stands after an arrival. The targets' worth is not renewed. */
export function standingAfter(standing: Standing, weights: number[]): Standing {
  const { analysis, primal } = standing;
  const { shares, gain } = allocate(standing, weights);
  const targets = standing.targets.map((target, at) => {
    const share = shares.find(({ vertex }) => vertex === target.vertex)?.share ?? 0;
    if (share === 0) return target;
    if (!analysis) return { ...target, greedyHeld: weights[at] };
    const levels = new Levels(booksOf(analysis), target.bands);
    levels.absorb(weights[at], share);
    return { ...target, bands: levels.bands };
  });
  return { analysis, primal: primal + gain, targets };
}

export function ratiosOf(board: Board): Ratios {
  return tryArrival({ ...board, targets: [] }, []).ratios;
}
