import { spawnSync } from 'node:child_process';
import { hasDisplay } from '../src-main/cli/desktop.ts';

/** What to put before a command to give it a display, or null if none can be had. */
export function displayPrefix(): string[] | null {
  if (hasDisplay()) return [];
  const xvfb = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'];
  return spawnSync(xvfb[0], [...xvfb.slice(1), 'true']).status === 0 ? xvfb : null;
}
