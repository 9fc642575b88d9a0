import { greatest, range } from '../../../shared/basics/arrays.ts';
import type { Edge } from '../../../shared/run/instance.ts';
import type { WeightScale } from '../../../shared/studies/games.ts';
import { inTurn, PURPOSE } from '../coins.ts';
import { primalArea } from '../matcher/areas.ts';
import { type Board, type Game, type Standing, standingAfter, tryArrival } from './board.ts';

/** Arrivals to come, each as its weights in the order of the targets, and the P/OPT after them. */
export interface Line {
  rows: number[][];
  ratio: number;
}

export interface Quest {
  arrivals: number;
  scale: WeightScale;
  seed: number;
  /** A line to start from, beside the search's own. The result is no worse than it. */
  plan?: number[][];
}

/** A smaller fall in the ratio may be rounding. */
export const LEAST_FALL = 1e-9;
/** The weights of a triangle's two halves, as parts of the scale. A lighter half can do more harm. */
const OPENINGS = [
  [1, 1],
  [0.5, 0.5],
  [1, 0.45],
];
const SWEEPS = 2;
const CLIMBS = 3;
/** A climb cuts each step of the scale into this many. */
const FINER = 10;
/** A climb tries this many changes for each weight, unless the line is large. */
const TRIES_PER_WEIGHT = 150;
const MOST_TRIES_BY_WEIGHTS = 200_000;

export const tidy = (weight: number): number => Number(weight.toPrecision(12));

/** A line with the standing before each of its rows, so that a change replays only what follows it. */
interface Played extends Line {
  standings: Standing[];
}

export function edgesOf({ targets }: Board, weights: number[]): Edge[] {
  const edges = targets.map(({ vertex }, at) => ({ vertex, weight: weights[at] }));
  return edges.filter(({ weight }) => weight > 0);
}

function play({ board, optimum }: Game, rows: number[][], earlier?: Played): Played {
  const changed = rows.findIndex((weights, index) => weights !== earlier?.rows[index]);
  if (earlier && changed < 0) return earlier;
  const standings = earlier?.standings.slice(0, changed + 1) ?? [board];
  for (let index = changed; index < rows.length; index++)
    standings.push(standingAfter(standings[index], rows[index]));
  const best = optimum.valueWith(rows.map((weights) => edgesOf(board, weights)));
  return { rows, standings, ratio: best > 0 ? standings[rows.length].primal / best : Infinity };
}

/** One arrival: the most harmful single edge on the scale, then improved one weight at a time. */
function bestStrike(board: Board, { max, step }: WeightScale): number[] {
  const grid = range(Math.round(max / step) + 1).map((steps) => tidy(steps * step));
  const none = board.targets.map(() => 0);
  let best = { weights: none, ratio: Infinity };
  const vary = (from: number[], target: number): void => {
    for (const weight of grid) {
      const weights = from.with(target, weight);
      const ratio = tryArrival(board, weights).ratios.primal ?? Infinity;
      if (ratio < best.ratio - LEAST_FALL && greatest(weights) > 0) best = { weights, ratio };
    }
  };
  for (const target of none.keys()) vary(none, target);
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const target of none.keys()) vary(best.weights, target);
  return best.weights;
}

/** Each arrival sees one target fewer. The one to leave is the one that the algorithm has least of. */
function triangle(board: Board, rowWeights: number[]): number[][] {
  let standing: Standing = board;
  let alive = range(board.targets.length);
  // What the algorithm can no longer gain there, less what OPT cannot.
  const appeal = (at: number): number => {
    const { bands, greedyHeld, worth } = standing.targets[at];
    return (board.analysis ? primalArea(bands) : greedyHeld) - worth;
  };
  return rowWeights.map((weight, arrival) => {
    alive = alive
      .sort((left, right) => appeal(right) - appeal(left))
      .slice(0, rowWeights.length - arrival);
    const weights = board.targets.map((_, at) => (alive.includes(at) ? weight : 0));
    standing = standingAfter(standing, weights);
    return weights;
  });
}

function openings(board: Board, { arrivals, scale, plan = [] }: Quest): number[][][] {
  const largest = Math.min(arrivals, board.targets.length);
  const part = (fraction: number): number =>
    tidy(Math.round((scale.max * fraction) / scale.step) * scale.step);
  const triangles = [...new Set([largest, Math.min(2, largest)])].flatMap((size) =>
    OPENINGS.map(([early, late]) =>
      triangle(
        board,
        range(size).map((arrival) => part(arrival < size / 2 ? early : late)),
      ),
    ),
  );
  return [plan, ...triangles, [bestStrike(board, scale)]].map((rows) =>
    range(arrivals).map((index) => rows[index] ?? board.targets.map(() => 0)),
  );
}

/** One random change. Equal weights split an arrival evenly, so most changes keep them equal. */
function varied(rows: number[][], scale: WeightScale, random: () => number): number[][] {
  const [max, step] = [scale.max, scale.step / FINER];
  const below = (count: number): number => Math.floor(random() * count);
  const [row, target] = [below(rows.length), below(rows[0].length)];
  // From one step up to the whole scale, with small moves the likeliest.
  const move = (random() < 0.5 ? -step : step) * (max / step) ** (random() ** 2);
  const moved = (weight: number): number =>
    tidy(Math.min(max, Math.max(0, Math.round((weight + move) / step) * step)));
  const movedEdges = (weights: number[]): number[] =>
    weights.map((weight) => weight && moved(weight));
  const own = rows[row];
  const changes = [
    () => rows.with(row, own.with(target, moved(own[target]))),
    () => rows.with(row, own.with(target, own[target] > 0 ? 0 : greatest(own))),
    () => rows.with(row, movedEdges(own)),
    () => rows.map((weights, index) => (index < row ? weights : movedEdges(weights))),
    () => rows.with(row, movedEdges(rows[below(rows.length)])),
    () => rows.toSpliced(below(rows.length), 1).toSpliced(row, 0, movedEdges(own)),
  ];
  return changes[below(changes.length)]();
}

/**
 * The arrivals that leave P/OPT lowest, of those found. It starts from triangles and from the best
 * single edge, and keeps each random change that does harm. The optimum is exact for every line.
 */
export function worstLine(
  game: Game,
  quest: Quest,
  onProgress: (fraction: number) => void = () => undefined,
): Line {
  const weights = quest.arrivals * game.board.targets.length;
  if (weights === 0) return { rows: [], ratio: Infinity };
  const tries = Math.ceil(Math.min(TRIES_PER_WEIGHT * weights, MOST_TRIES_BY_WEIGHTS / weights));
  const random = inTurn(quest.seed, PURPOSE.search);
  // Of lines that are as good as each other, the earlier stays first.
  const lowestFirst = (left: Line, right: Line): number =>
    Math.abs(left.ratio - right.ratio) > LEAST_FALL ? left.ratio - right.ratio : 0;

  const starts = openings(game.board, quest).map((rows) => play(game, rows));
  const ends = starts
    .sort(lowestFirst)
    .slice(0, CLIMBS)
    .map((line, climb) => {
      for (let tried = 0; tried < tries; tried++) {
        onProgress((climb + tried / tries) / CLIMBS);
        const next = play(game, varied(line.rows, quest.scale, random), line);
        if (next.ratio < line.ratio - LEAST_FALL) line = next;
      }
      return line;
    });
  const [{ rows, ratio }] = ends.sort(lowestFirst);
  return { rows, ratio };
}
