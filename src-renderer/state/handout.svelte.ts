import { bridge } from '../host/bridge.ts';
import { ui } from '../screen/ui.svelte.ts';

/** What the Handout view lays out for paper, and whether every figure of it has been drawn. */
export const handout = $state({ isOfLessons: false, isWhole: false });

/** Whether Export and Print mean lessons, and not the session behind them. */
export function showsLessons(): boolean {
  if (bridge.host === 'lessons') return true;
  return ui.view === 'lessons' || (ui.view === 'handout' && handout.isOfLessons);
}

export function openHandout(): void {
  handout.isOfLessons = showsLessons();
  ui.view = 'handout';
}

export function printHandout(): void {
  if (handout.isWhole) print();
}
