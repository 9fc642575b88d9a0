/** A window that is out of sight paints nothing, and must not be waited on for ever. */
const LONGEST_WAIT_MS = 100;
/** Puts what follows behind the frame, and behind any input that came during it. */
const HANDOVER_MS = 2;

let pending: Promise<void> | null = null;

/** Resolves just after the next frame has been painted. */
export function nextPaint(): Promise<void> {
  return (pending ??= new Promise<void>((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve, HANDOVER_MS));
    setTimeout(resolve, LONGEST_WAIT_MS);
  }).then(() => void (pending = null)));
}
