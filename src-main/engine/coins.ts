/** What a random number is for. The values are part of every seed's meaning: never renumber them. */
export const PURPOSE = {
  winSequence: 1,
  draws: 2,
  tournament: 3,
  exchange: 4,
  trials: 5,
  generator: 6,
  forest: 7,
  semi: 8,
  ranks: 9,
  ownSelector: 10,
  order: 11,
  search: 12,
  points: 13,
  race: 14,
  flags: 15,
  probes: 16,
} as const;
type Purpose = (typeof PURPOSE)[keyof typeof PURPOSE];

const GOLDEN = 0x9e3779b9;

/** A 32-bit bijection in which every input bit reaches every output bit. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/**
 * Random numbers looked up by address, not drawn in turn as a library's generator gives them. So
 * no coin depends on how many were used before it, and a win sequence can be read at any index.
 */
export class Coins {
  readonly #key: number;

  constructor(seed: number, purpose: Purpose) {
    this.#key = scramble((scramble(seed | 0) + Math.imul(purpose, GOLDEN)) | 0);
  }

  /** Uniform on (0, 1). The owner is a vertex or an arrival. */
  uniform(owner: number, index: number): number {
    return this.draw(this.streamOf(owner), index);
  }

  /** The part of `uniform` that depends only on the owner, for a loop that draws many of its coins. */
  streamOf(owner: number): number {
    return scramble((this.#key + Math.imul(owner, GOLDEN)) | 0);
  }

  draw(stream: number, index: number): number {
    const bits = scramble(scramble((stream + Math.imul(index, GOLDEN)) | 0) ^ this.#key);
    return ((bits >>> 0) + 0.5) * 2 ** -32;
  }
}

/** One owner's coins, in turn. */
export function inTurn(seed: number, purpose: Purpose): () => number {
  const coins = new Coins(seed, purpose);
  let used = 0;
  return () => coins.uniform(0, used++);
}

/** A copy in a uniformly random order, by Fisher and Yates's method. */
export function shuffle<Item>(items: readonly Item[], random: () => number): Item[] {
  const mixed = [...items];
  for (let last = mixed.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [mixed[last], mixed[other]] = [mixed[other], mixed[last]];
  }
  return mixed;
}

/** The seed of one trial of an experiment; a run with this seed repeats that trial. */
export function trialSeed(seed: number, trial: number): number {
  return Math.floor(new Coins(seed, PURPOSE.trials).uniform(0, trial) * 2 ** 32);
}
