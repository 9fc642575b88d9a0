import type { Frame } from '../../shared/frames/frame.ts';
import { bridge } from '../host/bridge.ts';
import { reuseEqualParts } from './reuse.ts';

/** Long enough for the present frame to be painted first. */
const IDLE_MS = 60;

/** The frames on either side of the present one, fetched while the reader reads. */
export class Lookahead {
  #frames = $state.raw<Frame[]>([]);
  #timer: ReturnType<typeof setTimeout> | undefined;

  at(tick: number): Frame | undefined {
    return this.#frames.find((frame) => frame.tick === tick);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#frames = [];
  }

  fetchAround(present: Frame): void {
    const { tick, lastTick } = present;
    this.clear();
    const timer = setTimeout(async () => {
      for (const neighbour of [tick + 1, tick - 1].filter(
        (other) => other >= 0 && other <= lastTick,
      )) {
        const reply = await bridge.request('frame', { tick: neighbour });
        // After a `clear`, the answer may be of a session that has since changed.
        if (this.#timer !== timer || !reply.ok) return;
        this.#frames = [...this.#frames, reuseEqualParts(present, reply.value)];
      }
    }, IDLE_MS);
    this.#timer = timer;
  }
}
