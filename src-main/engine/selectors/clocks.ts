import { POINT_RATE } from '../../../shared/run/clocks.ts';
import { DUMMY, type Selection, type Stretch } from '../../../shared/run/step.ts';
import { logRank } from '../analysis/ages.ts';
import { Coins, PURPOSE } from '../coins.ts';
import type { ShareBar } from './continuous.ts';
import { type Trace, tracePlainContenders } from './discrete.ts';

/**
 * Huang, Patton, Yang and Zhao's correlated exponential clocks. Each element has a timeline of
 * Poisson points, and a share takes the next stretch of it. The wait that ends in that stretch sets
 * the element's clock, and the first clock to ring wins.
 */
export class ClockSelector {
  readonly #points: Coins;
  readonly #ranks: Coins;
  /** By element: the time since its last point, the time to its next, and the waits drawn so far. */
  readonly #ages: Float64Array;
  readonly #ahead: Float64Array;
  readonly #waits: Uint32Array;

  constructor(seed: number, elements: number) {
    this.#points = new Coins(seed, PURPOSE.points);
    this.#ranks = new Coins(seed, PURPOSE.race);
    this.#ages = new Float64Array(elements);
    this.#ahead = new Float64Array(elements);
    this.#waits = new Uint32Array(elements);
  }

  select(round: number, { vertices, ends }: ShareBar, stretches?: Stretch[]): number {
    let winner = DUMMY;
    let earliest = Infinity;
    for (let part = 0; part < vertices.length; part++) {
      const vertex = vertices[part];
      const share = shareAt(ends, part);
      const clock =
        vertex === DUMMY
          ? this.#freshClock(round, DUMMY, share)
          : this.#takeStretch(round, vertex, share, stretches);
      if (clock < earliest) {
        winner = vertex;
        earliest = clock;
      }
    }
    return winner;
  }

  /** The same choice as `select`, with all of its working. No dart falls on the bar of shares. */
  explain(round: number, bar: ShareBar): Selection {
    const stretches: Stretch[] = [];
    const winner = this.select(round, bar, stretches);
    const last = bar.vertices.length - 1;
    const dummyClock =
      bar.vertices[last] === DUMMY ? this.#freshClock(round, DUMMY, shareAt(bar.ends, last)) : null;
    const trace: Trace = { contenders: [], exchange: { role: 'race', dummyClock } };
    tracePlainContenders([winner], trace);
    return { darts: [], draws: [winner], ...trace, stretches, winner };
  }

  /** Moves the element along its timeline, and returns when its clock rings. */
  #takeStretch(round: number, vertex: number, share: number, stretches?: Stretch[]): number {
    if (this.#waits[vertex] === 0) {
      this.#ages[vertex] = this.#nextWait(vertex);
      this.#ahead[vertex] = this.#nextWait(vertex);
    }
    const age = this.#ages[vertex];
    let next = this.#ahead[vertex];
    // With no score the rank is uniform on [0, e^(−λx)], which makes the clock λ later.
    const clock =
      next < share
        ? -logRank(share, age + next) / share
        : POINT_RATE + this.#freshClock(round, vertex, share);

    const points: number[] | undefined = stretches && [];
    let last = -age;
    for (; next < share; next += this.#nextWait(vertex)) {
      points?.push(next);
      last = next;
    }
    this.#ages[vertex] = share - last;
    this.#ahead[vertex] = next - share;
    if (points) stretches?.push({ vertex, age, points, clock });
    return clock;
  }

  #nextWait(vertex: number): number {
    return -Math.log(this.#points.uniform(vertex, this.#waits[vertex]++)) / POINT_RATE;
  }

  /** Exp(share) */
  #freshClock(round: number, vertex: number, share: number): number {
    return -Math.log(this.#ranks.uniform(round, vertex - DUMMY)) / share;
  }
}

function shareAt(ends: number[], part: number): number {
  return ends[part] - (part > 0 ? ends[part - 1] : 0);
}
