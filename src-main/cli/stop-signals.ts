/** SIGBREAK is Windows' Ctrl+Break, and SIGHUP a terminal that was closed. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];

/**
 * Calls `stop` at the first signal, and returns a way to stop listening. Repeats are ignored,
 * because one Ctrl+C arrives twice: from the terminal, and passed on by the launcher.
 */
export function onStopSignal(stop: () => void): () => void {
  let isStopping = false;
  const listener = (): void => {
    if (!isStopping) stop();
    isStopping = true;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
}
