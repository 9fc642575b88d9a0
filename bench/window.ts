import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright';
import { launchDesktop, type RunningLab, newCoins, skipOpening } from '../e2e/support/hosts.ts';
import { range } from '../shared/basics/arrays.ts';
import { READY_SIGNAL } from '../shared/requests/launch.ts';
import { sandboxFlags } from '../src-main/cli/desktop.ts';
import { findElectron } from '../src-main/cli/find-electron.ts';
import { fileOf, folder, median, quantile, report } from './tools.ts';

const newHome = (): string => mkdtempSync(join(folder, 'home-'));

async function withLab<Result>(
  file: string | undefined,
  use: (lab: RunningLab) => Promise<Result>,
  root?: string,
): Promise<Result> {
  const lab = await launchDesktop(newHome(), file, root);
  try {
    await skipOpening(lab.page, 120_000);
    await lab.page.getByRole('slider', { name: 'Timeline' }).waitFor({ timeout: 120_000 });
    await lab.page.waitForTimeout(1000);
    return await use(lab);
  } finally {
    await lab.quit();
  }
}

/** From an event to the end of the first frame that is drawn with the new position in it. */
const NEXT_PAINT = `new Promise((resolve) => {
  let started;
  for (const type of ['keydown', 'input']) addEventListener(type, (event) => (started ??= event.timeStamp), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    observer.disconnect();
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - started);
      port2.postMessage(null);
    });
  });
  observer.observe(document.querySelector('input.timeline'), { attributeFilter: ['aria-valuenow'] });
})`;

async function paintTimes(page: Page, acts: (() => Promise<unknown>)[]): Promise<number[]> {
  const times: number[] = [];
  for (const act of acts) {
    await page.evaluate(`void (window.painted = ${NEXT_PAINT})`);
    await act();
    times.push(await page.evaluate<number>('window.painted'));
    await page.waitForTimeout(400);
  }
  return times;
}

const TURNS = 3;

/** Times this checkout, taking turns with the built one that OCS_LAB_BASELINE names, if any. */
async function compare(
  what: string,
  file: string,
  measure: (page: Page) => Promise<number[]>,
): Promise<void> {
  const baseline = process.env.OCS_LAB_BASELINE;
  const [ours, theirs]: number[][] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    ours.push(...(await withLab(file, ({ page }) => measure(page))));
    if (baseline)
      theirs.push(...(await withLab(file, ({ page }) => measure(page), resolve(baseline))));
  }
  const at = (part: number): string => {
    const [own, other] = [quantile(ours, part), quantile(theirs, part)];
    return `${own.toFixed(1)} ms${baseline ? ` against ${other.toFixed(1)}: ${(own / other).toFixed(2)}×` : ''}`;
  };
  report(what, `median ${at(0.5)}; 95th percentile ${at(0.95)}`);
}

async function pressTimes(page: Page): Promise<number[]> {
  await page.getByRole('slider', { name: 'Timeline' }).fill('120');
  await page.getByRole('slider', { name: 'Timeline' }).blur();
  await page.waitForTimeout(500);
  return paintTimes(
    page,
    range(48).map(() => () => page.keyboard.press('ArrowRight')),
  );
}

async function jumpTimes(page: Page): Promise<number[]> {
  const last = Number(await page.getByRole('slider', { name: 'Timeline' }).getAttribute('max'));
  const jumpTo = (tick: number) => () =>
    page.evaluate(
      `Object.assign(document.querySelector('input.timeline'), { value: ${tick} }).dispatchEvent(new Event('input', { bubbles: true }))`,
    );
  return paintTimes(
    page,
    range(20).map((jump) => jumpTo(Math.ceil(last * (((jump + 1) * 0.618034) % 1)))),
  );
}

export const keys = (): Promise<void> =>
  compare('key press to painted frame, 12 × 30', fileOf('classroom'), pressTimes);

export async function jumps(): Promise<void> {
  await compare('jump, 12 × 30', fileOf('classroom'), jumpTimes);
  await compare('jump in a large session', fileOf('large'), jumpTimes);
}

/** Counts the frames in which the Pour slider has moved, from its first move to its end. */
const POUR_RATE = `new Promise((resolve) => {
  const times = [];
  let last = 0;
  requestAnimationFrame(function watch(now) {
    const slider = document.querySelector('[aria-label=Pour]');
    const poured = slider?.valueAsNumber ?? 0;
    if (poured > last) times.push(now);
    last = poured;
    if (poured < 1) requestAnimationFrame(watch);
    else resolve((1000 * (times.length - 1)) / (now - times[0]));
  });
})`;

export async function pour(): Promise<void> {
  const rates = await withLab(undefined, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    const measured: number[] = [];
    for (const arrival of range(7)) {
      await page.getByRole('slider', { name: 'Timeline' }).fill(String(6 * arrival + 1));
      await page.waitForTimeout(500);
      await page.evaluate(`void (window.rate = ${POUR_RATE})`);
      await page.keyboard.press('ArrowRight');
      measured.push(await page.evaluate<number>('window.rate'));
    }
    return measured;
  });
  report(
    'the pour on the tour, frames a second',
    `median ${median(rates).toFixed(1)}, slowest ${Math.min(...rates).toFixed(1)}`,
  );
}

export async function launch(): Promise<void> {
  const electron = await findElectron(process.cwd());
  if ('reason' in electron) throw new Error(electron.reason);
  const timeToReady = async (app: string): Promise<number> => {
    const started = performance.now();
    const env = { ...process.env, OCS_LAB_HOME: newHome(), [READY_SIGNAL]: '1' };
    const child = spawn(electron.path, [...sandboxFlags(), resolve(app)], {
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    await once(child.stdout, 'data');
    const ms = performance.now() - started;
    child.kill();
    await once(child, 'exit');
    return ms;
  };
  const [empty, lab]: number[][] = [[], []];
  while (lab.length < 9) {
    empty.push(await timeToReady('e2e/support/empty-window.cjs'));
    lab.push(await timeToReady('.'));
  }
  report(
    'first launch to the drawn opening game, against an empty window',
    `${median(lab).toFixed(0)} against ${median(empty).toFixed(0)} ms: ${(median(lab) / median(empty)).toFixed(1)}×`,
  );
}

/** The longest gap between the ticks of a 2 ms timer in the main process. */
export function stalls(): Promise<void> {
  return withLab(undefined, async (lab) => {
    const { page, app } = lab;
    const click = (name: string): Promise<void> =>
      page.getByRole('button', { name, exact: true }).click({ timeout: 120_000 });
    const during = async (what: string, work: () => Promise<unknown>): Promise<void> => {
      await app?.evaluate(`{ let last = performance.now(); globalThis.stall = 0;
        globalThis.timer = setInterval(() => { stall = Math.max(stall, performance.now() - last); last = performance.now(); }, 2); }`);
      await work();
      report(
        `longest stall: ${what}`,
        `${Number(await app?.evaluate('clearInterval(timer), stall')).toFixed(0)} ms`,
      );
    };
    const shows = (text: string): Promise<void> =>
      page.getByText(text).first().waitFor({ timeout: 120_000 });

    await during('importing and running the large instance', async () => {
      await lab.choosing(fileOf('large'), () => page.keyboard.press('Control+o'));
      await click('Import');
      await shows('of 20,000');
    });
    await during('running it again with new coins', async () => {
      await newCoins(page);
      await page.getByRole('button', { name: /^Undo: / }).waitFor({ timeout: 120_000 });
    });
    await during('saving it', () =>
      lab.receiving(join(folder, 'window.ocslab'), () => page.keyboard.press('Control+s')),
    );
    await during('simulating it', async () => {
      await click('Experiments');
      await page.getByLabel('Trials').fill('300');
      await click('Run');
      await shows('Trials as CSV');
    });
  });
}
