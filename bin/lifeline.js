// A killed process cannot pass the signal on, so its child has to notice that it is gone.
import { readFileSync } from 'node:fs';

const CHECK_INTERVAL_MS = 250;

/** Debian's shell stays between npm and its script, and outlives npm. */
function parentOfShell(pid) {
  try {
    return /^\d+ \((?:da)?sh\) \S (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

/** On Windows an orphan keeps its parent's id, so the id alone does not tell. */
function exists(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code !== 'ESRCH';
  }
}

/** Calls `stop` once `launcher`, the parent of this process, has ended. */
export function whenLauncherEnds(launcher, stop) {
  const above = parentOfShell(launcher);
  const timer = setInterval(() => {
    if (process.ppid === launcher && exists(launcher) && parentOfShell(launcher) === above) return;
    clearInterval(timer);
    stop();
  }, CHECK_INTERVAL_MS);
  timer.unref();
}
