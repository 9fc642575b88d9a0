import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from 'playwright/test';
import { launchChromium } from './chromium.ts';
import { launchDesktop, launchInBrowser, type RunningLab, skipOpening } from './hosts.ts';

export { expect };

export const test = base.extend({
  chromium: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      let browser;
      await use(async () => (browser ??= await launchChromium()));
      await browser?.close();
    },
    { scope: 'worker' },
  ],

  /** A data folder that is past the opening and has the tour open. A worker clicks its way there once. */
  homeWithTour: [
    async ({ chromium }, use) => {
      const home = mkdtempSync(join(tmpdir(), 'ocs-lab-e2e-'));
      const prepare = async () => {
        const lab = await launchInBrowser(await chromium(), home);
        await skipOpening(lab.page).finally(lab.quit);
        return home;
      };
      let prepared;
      await use(() => (prepared ??= prepare()));
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
    { scope: 'worker' },
  ],

  /** A path in this test's own folder, filled if it is given content. */
  // eslint-disable-next-line no-empty-pattern -- as above
  scratch: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'ocs-lab-e2e-'));
    await use((name, content) => {
      if (content !== undefined) writeFileSync(join(folder, name), content);
      return join(folder, name);
    });
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  /** Starts the lab in this project's host, after quitting any earlier one. A console error fails the test. */
  launch: async ({ chromium, homeWithTour, scratch }, use, { project }) => {
    const faults: string[] = [];
    let running: RunningLab | undefined;
    await use(async (file?: string, { staysWhereItOpens = false } = {}) => {
      await running?.quit();
      const home = scratch('home');
      if (!file && !staysWhereItOpens && !existsSync(home))
        cpSync(await homeWithTour(), home, { recursive: true });
      running = project.name.startsWith('desktop')
        ? await launchDesktop(home, file)
        : await launchInBrowser(await chromium(), home, file);
      const { page } = running;
      page.setDefaultTimeout(45_000);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      await page.emulateMedia({ reducedMotion: 'reduce', colorScheme: 'light' });
      if (staysWhereItOpens) return running;
      await skipOpening(page);
      await expect(page.getByRole('navigation').first()).toBeVisible();
      if (!(await timeline(page).isVisible())) await openView(page, 'Step');
      await expect(timeline(page)).toBeVisible({ timeout: 30_000 });
      return running;
    });
    const seen = [...faults];
    await running?.quit();
    expect(seen).toEqual([]);
  },
});

export const timeline = (page) => page.getByRole('slider', { name: 'Timeline' });
export const button = (page, name) =>
  page.getByRole('button', { name, exact: typeof name === 'string' });
export const drawingIn = (figure) => figure.locator('svg.figure');
export const openView = (page, name) => button(page.getByRole('navigation'), name).click();

export async function press(page, key, tick) {
  await page.keyboard.press(key);
  await expect(timeline(page)).toHaveAttribute('aria-valuenow', String(tick));
}

export async function goTo(page, tick) {
  await timeline(page).fill(String(tick));
  await expect(timeline(page)).toHaveAttribute('aria-valuenow', String(tick));
}

export async function fileMenu(page, item) {
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function moreMenu(page, item) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function setSeed(page, seed) {
  await page.getByTitle('Algorithm and parameters').click();
  await typeInto(page.getByRole('textbox', { name: 'Seed' }), String(seed));
  await page.getByTitle('Algorithm and parameters').click();
  await expect(page.getByRole('dialog', { name: 'Algorithm and parameters' })).toHaveCount(0);
}

export const openLedger = (page) => button(page, 'The proof so far ›').click();

export async function openSlack(page) {
  if (await button(page, 'The proof so far ›').isVisible()) await openLedger(page);
  await button(page, /History and slack/).click();
}

/** While presenting, the bar unfolds from the top left corner. */
export const reachBar = (page) => page.mouse.move(12, 12, { steps: 4 });

export async function setLayers(page, layers) {
  await reachBar(page);
  await button(page, 'Layers').click();
  const menu = page.getByRole('dialog', { name: 'Layers' });
  for (const [name, isOn] of Object.entries(layers)) await menu.getByLabel(name).setChecked(isOn);
  await page.keyboard.press('Escape');
  await expect(menu).toHaveCount(0);
}

export async function typeInto(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

/** Every word and every shape in the view, once its layout has settled. */
export function screen(page) {
  return page.getByRole('main').evaluate(async (main) => {
    for (let frames = 0; frames < 2 || main.querySelector('[aria-busy=true]'); frames++)
      await new Promise(requestAnimationFrame);
    const shapes = [...main.querySelectorAll('svg.figure *')].map(
      (shape) =>
        ['d', 'x', 'y', 'width', 'height', 'transform']
          .map((name) => shape.getAttribute(name))
          .join(' ')
          // Two versions of V8 can differ in a power's last digits.
          .replace(/\d\.\d{7,}/g, (number) => Number(number).toFixed(4)) +
        [...shape.classList].sort(),
    );
    return { text: main.innerText, shapes };
  });
}

/** Whatever makes the page scroll, or is pushed past the window's edge. */
export const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const outside = [...document.querySelectorAll('header button, header input')].filter(
      (control) => control.getBoundingClientRect().right > innerWidth,
    );
    return [
      ...(scrollWidth > innerWidth ? ['too wide'] : []),
      ...(scrollHeight > innerHeight ? ['too tall'] : []),
      ...outside.map(({ textContent }) => textContent),
    ];
  });
