// Loaded into a measured command, to report its processor time in µs and its peak resident size in kB.
import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

// On Linux, maxRSS starts from the size of the process that launched this one.
process.on('exit', () => {
  const peak = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1]
    : process.resourceUsage().maxRSS;
  const { user, system } = process.cpuUsage();
  console.error(`\ncpu ${user + system} peak ${peak}`);
});
