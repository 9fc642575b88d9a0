import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Lab } from '../src-main/lab/lab.ts';
import { folder, report, timeCommand } from './tools.ts';

function threadMs(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** Reports the most processor time that this thread spends between two ticks of a 2 ms timer. */
async function during(what: string, work: () => Promise<unknown>): Promise<void> {
  let [last, longest] = [threadMs(), 0];
  const timer = setInterval(() => {
    longest = Math.max(longest, threadMs() - last);
    last = threadMs();
  }, 2);
  await work();
  await setTimeout(10);
  clearInterval(timer);
  report(`longest stall, tracked: ${what}`, `${longest.toFixed(0)} ms`);
}

/** The service with no window, on the tour at m = 24. Opening and the lesson each need new tables. */
export async function trackedStalls(): Promise<void> {
  const saved = join(folder, 'tracked.ocslab');
  const lesson = join(folder, 'tracked.md');
  writeFileSync(lesson, '# Tracked\n## End\n@set algorithm=tracked m=24 p=0.18\n@at end\nDone.\n');
  timeCommand(
    ['run', 'examples/tour.json', '--algorithm', 'tracked', '--p', '0.16', '--save', saved],
    { runs: 1 },
  );

  const lab = new Lab({
    home: join(folder, 'service'),
    distFolder: resolve('dist'),
    dialogs: null,
    emit: () => undefined,
  });
  const ask = async (name: string, payload: object = {}): Promise<void> => {
    const reply = await lab.request(name, payload);
    if (!reply.ok) throw new Error(`${name}: ${reply.message}`);
  };
  const edit = (change: object): Promise<void> => ask('edit', { edit: change });
  const ticket = (path: string): string => lab.tickets.forPath(path).id;
  const entrant = { multiplicity: 3, desired: 0.1 };
  const round = { entrants: Array.from({ length: 8 }, () => entrant), seed: 1, batch: 1 };

  await ask('snapshot');
  await during('switching', () => edit({ kind: 'settings', settings: { algorithm: 'tracked' } }));
  await during('stepping', async () => {
    for (let tick = 0; tick <= 42; tick++) await ask('seek', { tick }).then(() => setTimeout(3));
  });
  await during('rolling a round', () => ask('rollRound', { ...round, p: 0.17 }));
  await during('editing', () => edit({ kind: 'moveArrival', from: 0, to: 1 }));
  await during('opening a session', () => ask('openFile', { ticket: ticket(saved), options: {} }));
  await during('opening a lesson', () => ask('lessonFile', { ticket: ticket(lesson) }));
  await lab.close();
}
