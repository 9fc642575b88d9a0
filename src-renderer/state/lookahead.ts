import type { Frame } from '../../shared/frame.ts';
import { bridge } from './bridge.ts';
import { reuseEqualParts } from './reuse.ts';

/** Long enough for the present frame to be painted first. */
const IDLE_MS = 60;

/** The frames on either side of the present one, fetched while the reader reads. */
export class Lookahead {
  #frames: Frame[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  take(tick: number): Frame | undefined {
    return this.#frames.find((frame) => frame.tick === tick);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#frames = [];
  }

  fetchAround(present: Frame): void {
    const { tick, lastTick } = present;
    this.clear();
    // An answer that comes after the next `clear` lands in a list that nobody reads.
    const frames = this.#frames;
    this.#timer = setTimeout(async () => {
      for (const neighbour of [tick + 1, tick - 1].filter(
        (other) => other >= 0 && other <= lastTick,
      )) {
        const reply = await bridge.request('frame', { tick: neighbour });
        if (reply.ok) frames.push(reuseEqualParts(present, reply.value));
      }
    }, IDLE_MS);
  }
}
