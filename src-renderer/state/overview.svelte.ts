import { hasShares } from '../../shared/run/algorithms.ts';
import type { Progress } from '../../shared/requests/bridge.ts';
import {
  type MapOrder,
  type MapWindow,
  type MatchingSort,
  MOST_PINS,
  type RunEvent,
} from '../../shared/frames/overview.ts';
import type { RivalChoice } from '../../shared/requests/overview-requests.ts';
import { type Position, tickOf } from '../../shared/run/position.ts';
import { ask } from '../host/ask.ts';
import { lab } from './lab.svelte.ts';
import { notices } from '../host/notices.svelte.ts';
import { player } from '../scene/player.svelte.ts';
import { move } from '../scene/scene.ts';
import { ui } from '../screen/ui.svelte.ts';

export type MapMark = 'wins' | 'disposals' | 'resets' | 'optimal';

/** How one session's overview is set. It stays while other views are used. */
class OverviewChoices {
  comparison = $state.raw<RivalChoice>({});
  /** Until these are chosen, they follow the size of the map. */
  order = $state<MapOrder | undefined>();
  marks = $state<Partial<Record<MapMark, boolean>>>({});
  sort = $state<MatchingSort>('loss');
  isDescending = $state(true);
  firstRow = $state(0);
  #zooms = $state.raw<MapWindow[]>([]);

  /** Undefined for the whole run. */
  get window(): MapWindow | undefined {
    return this.#zooms.at(-1);
  }

  zoomTo(window: MapWindow): void {
    if (JSON.stringify(window) !== JSON.stringify(this.window))
      this.#zooms = [...this.#zooms, window];
  }

  /** Moves the window, without making a step for `zoomOut` to take back. */
  panTo(window: MapWindow): void {
    this.#zooms = [...this.#zooms.slice(0, -1), window];
  }

  zoomOut(): void {
    this.#zooms = this.#zooms.slice(0, -1);
  }

  showAll(): void {
    this.#zooms = [];
  }
}

class Overview {
  progress = $state.raw<Progress | null>(null);
  /** Changes with the document, and when a run that was cut short goes on. */
  readonly version = $derived(`${lab.version} ${lab.frame.steps}`);
  #kept: { session: string; choices: OverviewChoices } | undefined;

  /** Call it when a view starts: each session has its own. */
  choices(): OverviewChoices {
    const session = lab.session.id;
    if (this.#kept?.session !== session) this.#kept = { session, choices: new OverviewChoices() };
    return this.#kept.choices;
  }
}

export const overview = new Overview();

/** Whether who won is being kept from the user. */
export const hidesWinners = (): boolean => ui.hidesCoins && hasShares(lab.frame.settings);

/** The pin that the lab set by itself. The next such pin replaces it, so that they do not pile up. */
let automaticPin: number | undefined;

/** One pin too many takes the place of the oldest. */
export function pin(vertex: number, isAutomatic = false): Promise<boolean> {
  const others = lab.frame.pinned.filter((other) => other !== vertex && other !== automaticPin);
  automaticPin = isAutomatic ? vertex : undefined;
  return lab.command('pinLanes', { vertices: [...others, vertex].slice(-MOST_PINS) });
}

export function unpin(vertex: number): Promise<boolean> {
  const vertices = lab.frame.pinned.filter((other) => other !== vertex);
  return lab.command('pinLanes', { vertices });
}

/** The vertex is pinned if it would have no lane there. */
async function goTo(tick: number, vertex: number | null): Promise<void> {
  player.pause();
  await move(lab, () => tick);
  if (vertex !== null && !lab.frame.lanes.some((lane) => lane.vertex === vertex))
    await pin(vertex, true);
}

export async function showStep(position: Position, vertex: number | null = null): Promise<void> {
  await goTo(tickOf(position, lab.frame.settings.algorithm), vertex);
  ui.view = 'step';
}

const NONE: Record<RunEvent, string> = {
  reset:
    'No vertex in this run has a share of a lighter edge after a heavier one, which is what causes a reset.',
  disposal: 'Nothing is disposed of in this run.',
  tightest: 'No step of this run gains anything.',
  lowest: 'No arrival of this run has an edge.',
};

export async function goToEvent(event: RunEvent): Promise<void> {
  player.pause();
  if (event === 'disposal' && hidesWinners())
    return notices.add({ kind: 'info', text: 'Disposals are hidden with the coins.' });
  await lab.cursor.arrived;
  const { version } = lab;
  const found = await ask('nextEvent', { event, tick: lab.frame.tick });
  if (!found || version !== lab.version) return;
  const { tick, vertex } = found;
  if (tick === null) notices.add({ kind: 'info', text: NONE[event] });
  else await goTo(tick, vertex);
}
