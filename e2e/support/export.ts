import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { ROOT } from './hosts.ts';

/** Runs `ocs-lab export`, with a library of its own beside the page. */
export function exportPage(source: string | string[], page: string): string {
  execFileSync(process.execPath, ['bin/ocs-lab.js', 'export', ...[source].flat(), page], {
    cwd: ROOT,
    env: { ...process.env, OCS_LAB_HOME: join(dirname(page), 'home') },
    stdio: 'pipe',
  });
  return page;
}
