import { ask } from '../host/ask.ts';
import { bridge, canEdit } from '../host/bridge.ts';
import { course } from './course.svelte.ts';
import { extras } from '../scene/layers.svelte.ts';
import { ui, type View, VIEWS } from '../screen/ui.svelte.ts';

const isView = (name: string): name is View => Object.hasOwn(VIEWS, name);

/** What the lab opens on: the game at the first launch, and afterwards the place last left. */
class Start {
  isSettled = $state(!canEdit);
  /** The opening game, if it is on screen. At the first launch the first example is open behind it. */
  game = $state<'first' | 'again' | null>(null);

  async resume(): Promise<void> {
    if (this.isSettled) return;
    const [place] = await Promise.all([ask('startingPlace', {}), extras.recall()]);
    if (place === 'opening') this.game = 'first';
    else if (place) {
      // A lesson that has gone since is no fault: the list opens in its place.
      const reply = place.lesson !== null && (await bridge.request('lesson', { id: place.lesson }));
      if (reply && reply.ok) await course.open(reply.value);
      ui.view = isView(place.view) ? place.view : 'step';
    }
    this.isSettled = true;
  }

  /** Call it in an effect, to keep the stored place up to date. */
  remember(lesson: string | null): void {
    if (canEdit && this.isSettled && !this.game)
      void bridge.request('rememberPlace', { view: ui.view, lesson });
  }
}

export const start = new Start();
