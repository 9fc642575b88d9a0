import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { launchDesktop, newCoins } from '../e2e/support/hosts.ts';
import { fileOf, folder, median, report } from './tools.ts';

const ROUNDS = 5;
const LONG = { timeout: 120_000 };

/** From now to the end of the first frame that has the map, the causes and the table in it. */
const DRAWN = `new Promise((resolve) => {
  const started = performance.now();
  requestAnimationFrame(function watch() {
    const isDrawn = ['.catcher', '[aria-label="From the optimum to this run"] text', 'tbody th']
      .every((part) => document.querySelector(part)) && !document.querySelector('[aria-busy=true]');
    if (isDrawn) setTimeout(() => resolve(performance.now() - started));
    else requestAnimationFrame(watch);
  });
})`;

const click = (selector: string): string => `document.querySelector('${selector}').click()`;
const OPEN = `[...document.querySelectorAll('nav button')].find((tab) => tab.innerText === 'Overview').click()`;

async function timeOf(page: Page, act: string): Promise<number> {
  await page.waitForTimeout(500);
  return page.evaluate<number>(`${act}, ${DRAWN}`);
}

export async function overview(): Promise<void> {
  const lab = await launchDesktop(mkdtempSync(join(folder, 'home-')), fileOf('large'));
  const { page } = lab;
  const button = (name: string | RegExp): ReturnType<Page['locator']> =>
    page.getByRole('button', { name, exact: true });
  const [cold, warm, zoom]: number[][] = [[], [], []];
  try {
    while (cold.length < ROUNDS) {
      // The Step view's timeline reads the run too, so the run is changed away from it.
      await button('Experiments').click(LONG);
      await newCoins(page);
      await page.getByRole('progressbar').waitFor(LONG);
      await page.waitForTimeout(500);
      await page.getByRole('progressbar').waitFor({ state: 'hidden', ...LONG });
      cold.push(await timeOf(page, OPEN));
      zoom.push(await timeOf(page, click('[aria-label="Zoom in"]')));
      await button('Whole run').click();
      await button('Step').click();
      warm.push(await timeOf(page, OPEN));
    }
  } finally {
    await lab.quit();
  }
  const summary = (times: number[]): string =>
    `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;
  report('the overview of the large session, with its rows still to be read', summary(cold));
  report('the same from the Step view, whose timeline has read them', summary(warm));
  report('a zoom of its map', summary(zoom));
}
