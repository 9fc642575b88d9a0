import { firstAbove } from '../../../shared/basics/arrays.ts';
import { LEADS } from '../../../shared/lessons/leads.ts';
import { type Arc, DUMMY, type Inheritance } from '../../../shared/run/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { type DiscreteSelector, type Trace, tracePlainContenders } from './discrete.ts';

/** The γ of Definition 2 that Gao, He, Huang, Nie, Yuan and Zhong published for this selector. */
export const FOREST_QUALITY = 0.167;

/** The chance that the next kept arc of a chain is 2 places on, and not 3. */
const SHORT_STEP = 0.6616;

/*
 * Arcs lie in chains, which grow only at their ends. So an arc needs no position, only its wait:
 * how many places further out the next kept arc is, or 0 if it is kept itself.
 */
type Waits = readonly [number, number];

/** The waits of a new chain's two ends: the five ways to lay one step of 2 or 3 across them. */
const OPENINGS: Waits[] = [
  [0, 1],
  [1, 0],
  [0, 2],
  [1, 1],
  [2, 0],
];
const OPENING_ENDS = [SHORT_STEP, 2 * SHORT_STEP, 1 + SHORT_STEP, 2, 3 - SHORT_STEP].map(
  (end) => end / (3 - SHORT_STEP),
);
const STEP_ENDS = [SHORT_STEP, 1];

/** What an element remembers of its latest round. */
export interface Memory {
  readonly round: number;
  readonly rival: number;
  readonly lead: number;
  /** The wait of the rival's arc out of that round, once there is one. */
  readonly rivalWait: number | null;
}

/** Cuts [0, 1] at `ends`, and gives the part in which one of the round's coins falls. */
export type Toss = (coin: number, ends: readonly number[]) => number;

/** Two arcs out of one round are neighbours in a chain if the later one repeats the round's pair. */
function waitsOf(memories: (Memory | undefined)[], pair: readonly number[], toss: Toss): Waits {
  const beyond = (wait: number): number => (wait > 0 ? wait - 1 : 1 + toss(0, STEP_ENDS));
  for (const side of [0, 1]) {
    const memory = memories[pair[side]];
    if (memory?.rival !== pair[1 - side] || memory.rivalWait === null) continue;
    const inner = beyond(memory.rivalWait);
    const outer = beyond(inner);
    return side === 0 ? [inner, outer] : [outer, inner];
  }
  return OPENINGS[toss(0, OPENING_ENDS)];
}

/** One round between two distinct elements. It replaces their memories, and changes none in place. */
export function playPair(
  memories: (Memory | undefined)[],
  round: number,
  pair: readonly [number, number],
  toss: Toss,
): { winner: number; working: Inheritance } {
  const waits = waitsOf(memories, pair, toss);
  const arcOf = (side: 0 | 1): Arc | null => {
    const memory = memories[pair[side]];
    if (!memory) return null;
    const rivals = memories[memory.rival];
    if (rivals?.round === memory.round)
      memories[memory.rival] = { ...rivals, rivalWait: waits[side] };
    return { from: memory.round, kept: waits[side] === 0, lead: memory.lead };
  };
  const arcs: Inheritance['arcs'] = [arcOf(0), arcOf(1)];

  // The table is symmetric, so it can always be read for the first element.
  const before = arcs[0]?.kept ? arcs[0].lead : arcs[1]?.kept ? 0 - arcs[1].lead : 0;
  const { chance, won, lost } = LEADS[before + 2];
  const pick = toss(1, [chance, 1]);
  const after = pick === 0 ? won : lost;
  memories[pair[0]] = { round, rival: pair[1], lead: after, rivalWait: null };
  memories[pair[1]] = { round, rival: pair[0], lead: 0 - after, rivalWait: null };
  return { winner: pair[pick], working: { role: 'inherit', arcs, before, after, chance } };
}

/** Gao et al.'s two-way selector. The kept arcs make a forest, down which the leads are handed. */
export class ForestSelector implements DiscreteSelector {
  readonly size = 2;
  readonly #coins: Coins;
  /** The dummy's first. */
  readonly #memories: (Memory | undefined)[];

  constructor(seed: number, elements: number) {
    this.#coins = new Coins(seed, PURPOSE.forest);
    this.#memories = new Array<Memory | undefined>(elements + 1).fill(undefined);
  }

  select(round: number, draws: readonly number[], trace?: Trace): number {
    if (trace) tracePlainContenders(draws, trace);
    if (draws[0] === draws[1]) return draws[0];

    const { winner, working } = playPair(
      this.#memories,
      round,
      [draws[0] - DUMMY, draws[1] - DUMMY],
      (coin, ends) => firstAbove(ends, this.#coins.uniform(round, coin)),
    );
    if (trace) trace.exchange = working;
    return winner + DUMMY;
  }
}
