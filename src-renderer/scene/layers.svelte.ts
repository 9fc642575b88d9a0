import { SvelteSet } from 'svelte/reactivity';
import type { Extra } from '../../shared/studies/games.ts';
import { type Hideable, HIDEABLE, type Layer } from '../../shared/lessons/lesson.ts';
import { ask } from '../host/ask.ts';
import { canEdit } from '../host/bridge.ts';

/** Which layers are in sight: what a lesson asks for, unless the reader has chosen otherwise. */
export class Layers {
  #chosen = $state<Partial<Record<Hideable, boolean>>>({});
  readonly hidden: Hideable[];
  readonly locked: Hideable[];

  /** While `isLocked`, what the lesson hides stays hidden: it may be an open question's answer. */
  constructor(hiddenByLesson: () => Hideable[] = () => [], isLocked = (): boolean => false) {
    this.locked = $derived(isLocked() ? hiddenByLesson() : []);
    this.hidden = $derived(
      HIDEABLE.filter(
        (layer) =>
          this.locked.includes(layer) ||
          !(this.#chosen[layer] ?? !hiddenByLesson().includes(layer)),
      ),
    );
  }

  get isChanged(): boolean {
    return Object.keys(this.#chosen).length > 0;
  }

  shows(layer: Hideable): boolean {
    return !this.hidden.includes(layer);
  }

  choose(layer: Layer, isShown: boolean): void {
    this.#chosen[layer] = isShown;
  }

  reset(): void {
    this.#chosen = {};
  }
}

/** The Step view's. They last while the reader visits other views. */
export const stepLayers = new Layers();

/** The open lesson's, while it is on screen. The presenter's bar lies outside it, and finds them here. */
export const inLesson = $state<{ layers: Layers | null }>({ layers: null });

/** What the reader has added to the Step view. The lab remembers it, and an exported page does not. */
class Extras {
  readonly #on = new SvelteSet<string>();

  has(extra: Extra): boolean {
    return this.#on.has(extra);
  }

  choose(extra: Extra, isOn: boolean): void {
    if (isOn) this.#on.add(extra);
    else this.#on.delete(extra);
    if (canEdit) void ask('rememberExtra', { extra, isOn });
  }

  async recall(): Promise<void> {
    for (const extra of (await ask('extras', {})) ?? []) this.#on.add(extra);
  }
}

export const extras = new Extras();
