import { createContext, untrack } from 'svelte';
import type { LevelPlace, LevelProof } from '../../shared/frames/level.ts';
import { ask } from '../host/ask.ts';
import type { Pour } from './pour.svelte.ts';
import { Query } from '../host/query.svelte.ts';
import { placeOf, type Scene } from './scene.ts';
import { ui } from '../screen/ui.svelte.ts';

/** A Γ and a reset rate that the reader tries. Each is the algorithm's own while it is undefined. */
export class Claims {
  gamma = $state<number>();
  rate = $state<number>();

  get isTried(): boolean {
    return this.gamma !== undefined || this.rate !== undefined;
  }

  readonly clear = (): void => {
    this.gamma = undefined;
    this.rate = undefined;
  };
}

/** The cursor on the lanes, and Lemma 6.5 at the level that it points to. */
export class LevelCursor {
  readonly claims = new Claims();
  #chosen = $state.raw<LevelPlace | null>(null);
  #figures = $state(0);
  /** Whether a figure of the level is on screen. */
  readonly isDrawn: boolean;
  /** Null if there is no lane. */
  readonly place: LevelPlace | null;
  readonly proof: LevelProof | null;
  /** Whether `proof` is about to be replaced. */
  readonly isOutdated: boolean;

  /** `start` gives a lesson's choice of lane and level. */
  constructor(scene: Scene, pour: Pour, start: () => Partial<LevelPlace> = () => ({})) {
    // A session's Account opens on the harder case, where it has one.
    const first = $derived.by(() => {
      const { level, levelAbove } = scene.frame;
      return scene.id === undefined && levelAbove && levelAbove.gains.alpha > 0
        ? levelAbove
        : level;
    });
    const own = $derived.by(() => {
      const { lanes, step } = scene.frame;
      const { vertex = first?.vertex, level } = this.#chosen ?? start();
      const lane =
        lanes.find((one) => one.vertex === vertex) ??
        lanes.find((one) => one.vertex === first?.vertex) ??
        lanes.at(0);
      if (!lane) return null;
      if (this.#chosen && lane.vertex === vertex) return this.#chosen;
      if (level !== undefined) return { vertex: lane.vertex, level };
      if (lane.vertex === first?.vertex) return first;
      const weight = step?.neighbours.find((one) => one.vertex === lane.vertex)?.weight;
      return { vertex: lane.vertex, level: (weight ?? lane.axisMax) / 2 };
    });
    const inFrame = $derived(
      [scene.frame.level, scene.frame.levelAbove].find((proof) => proof === own),
    );
    this.isDrawn = $derived(this.#figures > 0);
    const query = new Query(() => {
      const { gamma, rate, isTried } = this.claims;
      const { stop } = pour;
      if (!own || (inFrame && !stop && !isTried) || !this.isDrawn) return null;
      const { vertex, level } = own;
      const share = stop
        ? (stop.lanes.find((lane) => lane.vertex === vertex)?.share ?? 0)
        : undefined;
      return ask('level', { ...placeOf(scene), vertex, level, share, gamma, rate });
    });
    this.place = $derived(own);
    this.proof = $derived(query.value ?? inFrame ?? first);
    this.isOutdated = $derived(query.isOutdated);

    const arrival = $derived(scene.frame.position.arrival);
    const subject = $derived(`${scene.version} ${JSON.stringify(start())}`);
    $effect.pre(() => {
      void subject;
      this.#chosen = null;
      this.claims.clear();
    });
    $effect.pre(() => {
      void arrival;
      this.#chosen = null;
      this.claims.clear();
    });
    // Left open, the level's details would hide the next phase's figure.
    const tick = $derived(scene.frame.tick);
    $effect.pre(() => {
      void tick;
      if (untrack(() => ui.detail) === 'level') ui.detail = null;
    });
  }

  /** For a figure's effect. The proof is asked for only while some figure draws it. */
  draw(): () => void {
    untrack(() => this.#figures++);
    return () => this.#figures--;
  }

  moveTo(place: LevelPlace): void {
    this.#chosen = place;
  }
}

export const [useLevel, provideLevel] = createContext<LevelCursor>();
