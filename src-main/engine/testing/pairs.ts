import { range, sum } from '../../../shared/basics/arrays.ts';

export type Pair = [number, number];

/** One way in which a run of a two-way rule can stand. `wins` has a bit for each round of element 0. */
export interface Outcome<State> {
  state: State;
  wins: number;
  chance: number;
}

/** A two-way rule, as all that one round between distinct elements can lead to. */
export interface PairRule<State> {
  start: State;
  play(state: State, pair: Pair, round: number): { state: State; winner: number; chance: number }[];
}

function advance<State>(
  rule: PairRule<State>,
  outcomes: Outcome<State>[],
  pair: Pair,
  round: number,
): Outcome<State>[] {
  const next = new Map<string, Outcome<State>>();
  for (const before of outcomes) {
    const branches =
      pair[0] === pair[1]
        ? [{ state: before.state, winner: pair[0], chance: 1 }]
        : rule.play(before.state, pair, round);
    for (const { state, winner, chance } of branches) {
      const wins = before.wins | (winner === 0 ? 1 << round : 0);
      const key = `${JSON.stringify(state)} ${wins}`;
      next.set(key, { state, wins, chance: (next.get(key)?.chance ?? 0) + before.chance * chance });
    }
  }
  return [...next.values()];
}

function startOf<State>({ start }: PairRule<State>): Outcome<State>[] {
  return [{ state: start, wins: 0, chance: 1 }];
}

function missChance<State>(outcomes: Outcome<State>[], counted: number): number {
  return sum(outcomes.map(({ wins, chance }) => (wins & counted ? 0 : chance)));
}

/** The exact chance that element 0 wins none of the rounds in the bits of `counted`. */
export function neverWinChance<State>(
  rule: PairRule<State>,
  sequence: Pair[],
  counted: number,
): number {
  const outcomes = sequence.reduce(
    (before, pair, round) => advance(rule, before, pair, round),
    startOf(rule),
  );
  return missChance(outcomes, counted);
}

/** Definition 2. */
function bound(sequence: Pair[], counted: number, quality: number): number {
  const runs = [0];
  sequence.forEach((pair, round) => {
    const count = pair.filter((element) => element === 0).length;
    if (counted & (1 << round)) runs[runs.length - 1] += count;
    else if (count > 0) runs.push(0);
  });
  return runs.reduce(
    (product, run) => product * 2 ** -run * (1 - quality) ** Math.max(0, run - 1),
    1,
  );
}

/** The most by which any set of rounds, of any sequence of up to `length` pairs, passes Definition 2. */
export function worstExcess<State>(
  rule: PairRule<State>,
  { length, elements, quality }: { length: number; elements: number; quality: number },
): number {
  const pairs = range(elements).flatMap((first) =>
    range(elements - first).map((step): Pair => [first, first + step]),
  );
  const worstFrom = (sequence: Pair[], outcomes: Outcome<State>[]): number => {
    const excesses = range(1 << sequence.length).map(
      (counted) => missChance(outcomes, counted) - bound(sequence, counted, quality),
    );
    // The elements other than 0 are alike, so they enter in order.
    const newest = Math.max(0, ...sequence.flat());
    for (const pair of sequence.length < length ? pairs : []) {
      const [first, second] = pair;
      if (first > newest + 1 || second > Math.max(newest, first) + 1) continue;
      // A last round without element 0 adds no new case.
      if (first > 0 && sequence.length === length - 1) continue;
      excesses.push(worstFrom([...sequence, pair], advance(rule, outcomes, pair, sequence.length)));
    }
    return Math.max(...excesses);
  };
  return worstFrom([], startOf(rule));
}
