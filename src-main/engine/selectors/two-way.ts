import { DUMMY, type Exchange, type Tag } from '../../../shared/run/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { type DiscreteSelector, type Trace, tracePlainContenders } from './discrete.ts';

export const SEND_CHANCE = (5 - Math.sqrt(13)) / 3;

type Side = 0 | 1;

/** The three coins of a round. */
export interface Toss {
  sends: boolean;
  pick: Side;
  side: Side;
}

const opposite = (side: Side): Side => (side === 0 ? 1 : 0);

/** The rule of Fahrbach, Huang, Tao and Zadimoghaddam, for two distinct elements. */
export function exchangeTags(before: [Tag, Tag], toss: Toss): { pick: Side; exchange: Exchange } {
  const after: [Tag, Tag] = ['blank', 'blank'];
  if (toss.sends) {
    after[toss.side] = toss.side === toss.pick ? 'picked' : 'passed';
    return { pick: toss.pick, exchange: { role: 'send', before, after, side: toss.side } };
  }
  const side = before[toss.side] === 'blank' ? opposite(toss.side) : toss.side;
  if (before[side] === 'blank') {
    return { pick: toss.pick, exchange: { role: 'receive', before, after, side: null } };
  }
  const pick = before[side] === 'passed' ? side : opposite(side);
  return { pick, exchange: { role: 'receive', before, after, side } };
}

export class TwoWaySelector implements DiscreteSelector {
  readonly size = 2;
  readonly #coins: Coins;
  /** The dummy's first. */
  readonly #tags: Tag[];

  constructor(seed: number, elements: number) {
    this.#coins = new Coins(seed, PURPOSE.exchange);
    this.#tags = new Array<Tag>(elements + 1).fill('blank');
  }

  select(round: number, draws: readonly number[], trace?: Trace): number {
    if (trace) tracePlainContenders(draws, trace);
    if (draws[0] === draws[1]) return draws[0];

    const first = draws[0] - DUMMY;
    const second = draws[1] - DUMMY;
    const { pick, exchange } = exchangeTags([this.#tags[first], this.#tags[second]], {
      sends: this.#coins.uniform(round, 0) < SEND_CHANCE,
      pick: this.#coins.uniform(round, 1) < 0.5 ? 0 : 1,
      side: this.#coins.uniform(round, 2) < 0.5 ? 0 : 1,
    });
    this.#tags[first] = exchange.after[0];
    this.#tags[second] = exchange.after[1];
    if (trace) trace.exchange = exchange;
    return draws[pick];
  }
}
