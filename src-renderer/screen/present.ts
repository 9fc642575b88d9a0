import { openDialog } from './open-dialog.ts';
import { ui } from './ui.svelte.ts';

export function togglePresenting(): void {
  ui.isPresenting = !ui.isPresenting;
  // Where full screen is refused, the large type is still worth having.
  if (ui.isPresenting) document.documentElement.requestFullscreen().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

/** A browser keeps Escape for itself in full screen, and only tells of the result. */
export function onFullscreenChange(): void {
  if (!document.fullscreenElement) ui.isPresenting = false;
}

/** Backs out of one thing. False if there was nothing to back out of. */
export function escape(): boolean {
  if (ui.enlarged) ui.enlarged = null;
  else if (ui.detail && !openDialog()) ui.detail = null;
  else if (ui.isPresenting) togglePresenting();
  else return false;
  return true;
}
