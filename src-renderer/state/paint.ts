/** A window that is out of sight paints nothing, and must not be waited on for ever. */
const LONGEST_WAIT_MS = 100;
/** Lets the frame finish, and any input that came during it be handled, before the waiting work. */
const HANDOVER_MS = 2;

let pending: Promise<void> | null = null;

/** Resolves just after the next frame has been painted. */
export function nextPaint(): Promise<void> {
  return (pending ??= new Promise<void>((resolve) => {
    const frame = requestAnimationFrame(begin);
    const timer = setTimeout(begin, LONGEST_WAIT_MS);

    function begin(): void {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      // Whoever asks from now on is too late for this frame.
      pending = null;
      setTimeout(resolve, HANDOVER_MS);
    }
  }));
}

/**
 * While something moves, a frame waits for the screen's next refresh. A hit test makes the browser
 * lay the page out during that wait, and not after it.
 */
export function layOutEarly(): void {
  setTimeout(() => document.elementFromPoint(0, 0));
}

/**
 * Calls `advance` once for each frame, and returns the way to stop. Its script, the layout and the
 * paint are three tasks, so a key waits for one of them at most, and not for a whole frame.
 */
export function betweenFrames(advance: (now: number) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let frame = requestAnimationFrame(function begin(now) {
    timer = setTimeout(() => {
      frame = requestAnimationFrame(begin);
      advance(now);
      layOutEarly();
    });
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}
