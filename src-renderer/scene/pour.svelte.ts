import { least, timer } from 'd3';
import { createContext, untrack } from 'svelte';
import { prefersReducedMotion } from 'svelte/motion';
import { hasShares } from '../../shared/run/algorithms.ts';
import type { Frame } from '../../shared/frames/frame.ts';
import type { PourStop } from '../../shared/frames/pour.ts';
import { ask } from '../host/ask.ts';
import { player } from './player.svelte.ts';
import { firstStop, pouredFrame } from './poured-frame.ts';
import { Query } from '../host/query.svelte.ts';
import { placeOf, type Scene } from './scene.ts';

const POUR_MS = 1600;
/** While the run plays, the pour must end before its phase does. */
const PLAYED_POUR_MS = 1200;

/** How far the current arrival has been poured, and the frame as it then stands. */
export class Pour {
  /** From 0 to 1. */
  poured = $state(1);
  /** Where the reader holds the water level. It springs back when it is let go. */
  heldLevel = $state<number | null>(null);
  #isPlaying = $state(false);
  /** Null when the pour is complete: the stored step is then shown, and no stop. */
  readonly stop: PourStop | null;
  readonly frame: Frame;
  /** Whether a lesson holds it where it is, until a question is answered. */
  readonly isLocked: boolean;

  /** `pinned` gives the point at which a lesson wants the pour to stand. */
  constructor(scene: Scene, pinned: () => number | null = () => null) {
    const phase = $derived(scene.frame.position.phase);
    const tick = $derived(scene.frame.tick);
    const version = $derived(scene.version);
    const canPour = $derived(scene.frame.step !== null && hasShares(scene.frame.settings));
    // Asked for a phase early, so that the pour can start at once.
    const wanted = $derived(
      canPour && ['arrive', 'water-fill'].includes(phase)
        ? `${version} ${scene.frame.position.arrival} ${scene.frame.pinned.join()}`
        : null,
    );
    const query = new Query(() => {
      const key = wanted;
      return key === null
        ? null
        : ask(
            'pour',
            untrack(() => placeOf(scene)),
          ).then((stops) => ({ key, stops }));
    });
    const stops = $derived(query.value?.key === wanted ? query.value.stops : null);

    this.stop = $derived.by(() => {
      const { heldLevel, poured } = this;
      if (heldLevel === null && poured === 1) return null;
      const stop = least(stops ?? [], (one) =>
        Math.abs(heldLevel === null ? one.poured - poured : one.level - heldLevel),
      );
      return stop?.poured === 1 ? null : (stop ?? firstStop(scene.frame));
    });
    this.frame = $derived(this.stop ? pouredFrame(scene.frame, this.stop) : scene.frame);

    const pin = $derived(canPour && phase !== 'arrive' ? pinned() : null);
    this.isLocked = $derived(pin !== null && scene.isLocked === true);
    let last = { tick: Infinity, pin: null as number | null };
    $effect.pre(() => {
      void [version, this.isLocked];
      const isStepForward = tick > last.tick || (tick === last.tick && last.pin !== null);
      const from = tick === last.tick ? untrack(() => this.poured) : 0;
      const plays =
        isStepForward &&
        phase === 'water-fill' &&
        pin === null &&
        !untrack(() => prefersReducedMotion.current);
      last = { tick, pin };
      this.heldLevel = null;
      this.poured = pin ?? (plays ? from : 1);
      this.#isPlaying = plays;
    });
    $effect(() =>
      this.#isPlaying && query.value?.key === wanted
        ? untrack(() => this.#animate(scene))
        : undefined,
    );
  }

  scrub(poured: number): void {
    if (this.isLocked) return;
    this.#isPlaying = false;
    this.poured = poured;
  }

  holdLevel(level: number | null): void {
    if (this.isLocked) return;
    if (this.#isPlaying) this.scrub(1);
    this.heldLevel = level;
  }

  replay(): void {
    if (this.isLocked) return;
    if (this.poured === 1) this.poured = 0;
    this.#isPlaying = true;
  }

  #animate({ cursor, frame }: Scene): () => void {
    const duration = player.isPlaying ? PLAYED_POUR_MS / player.speed : POUR_MS;
    const from = this.poured;
    const clock = timer((elapsed) => {
      // A jump that is on its way should not wait for frames that nobody will see.
      if ((cursor.target ?? frame.tick) !== frame.tick) return;
      this.poured = Math.min(1, from + elapsed / duration);
      if (this.poured === 1) this.#isPlaying = false;
    });
    return () => clock.stop();
  }
}

export const [usePour, providePour] = createContext<Pour>();
