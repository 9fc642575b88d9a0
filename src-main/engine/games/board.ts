import type { AnyAnalysis } from '../../../shared/run/analysis.ts';
import { greatest, sum } from '../../../shared/basics/arrays.ts';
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
  /** The weight of its edge in the optimal matching. */
  matched: number;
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

/** The board after the first `arrivals`, for an arrival with edges to these vertices. */
export function boardOf(reader: RunReader, arrivals: number, vertices: number[]): Board {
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
      matched: optimum.matchedWeight(vertex),
    })),
  };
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

function allocate({ analysis, targets }: Board, weights: number[]): Split {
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

/**
 * An upper bound on P/OPT after an arrival with edges of one weight to two targets, and then one
 * with such an edge to the first alone. OPT can always hand both targets over to the two.
 */
export function ratioAfterBait(board: Board, pair: [number, number], weight: number): number {
  const { analysis } = board;
  const targets = pair.map((at) => board.targets[at]);
  const optimum = board.optimum + Math.max(0, sum(targets.map(({ matched }) => weight - matched)));
  const [first] = targets;
  const inOrder = targets.toSorted((left, right) => left.vertex - right.vertex);
  const bait = allocate({ ...board, targets: inOrder }, [weight, weight]);
  const share = bait.shares.find(({ vertex }) => vertex === first.vertex)?.share ?? 0;
  const after = { ...first };
  if (share > 0 && analysis) {
    const levels = new Levels(booksOf(analysis), first.bands);
    levels.absorb(weight, share);
    after.bands = levels.bands;
  } else if (share > 0) after.greedyHeld = weight;
  const strike = allocate({ ...board, targets: [after] }, [weight]);
  return (board.primal + bait.gain + strike.gain) / optimum;
}

export function ratiosOf(board: Board): Ratios {
  return tryArrival({ ...board, targets: [] }, []).ratios;
}
