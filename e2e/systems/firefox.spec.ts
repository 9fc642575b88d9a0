import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
// Playwright drives only its own build of Firefox, and this drives the one that users have.
import puppeteer, { type Page } from 'puppeteer-core';
import { expect, test } from '../support/fixtures.ts';
import { startServer } from '../support/hosts.ts';

function installedFirefox(): string {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['firefox-esr', 'firefox'].map((name) => join(folder, name)),
  );
  const path = process.env.FIREFOX ?? onPath.find((path) => existsSync(path));
  if (!path) throw new Error('Install Firefox, or set FIREFOX to its program.');
  return path;
}

const slider = (name: string): string => `input[type=range][aria-label="${name}"]`;
const valueOf = (page: Page, name: string): Promise<number> =>
  page.$eval(slider(name), (input) => input.valueAsNumber);

async function stepAndScrub(page: Page): Promise<void> {
  await page.waitForSelector(slider('Timeline'));
  for (const [key, tick] of [
    ['Home', 0],
    ['ArrowRight', 1],
    ['ArrowRight', 2],
  ] as const) {
    await page.keyboard.press(key);
    await expect.poll(() => valueOf(page, 'Timeline')).toBe(tick);
  }
  const { x, y, width, height } = await (await page.waitForSelector(slider('Pour'))).boundingBox();
  await expect.poll(() => valueOf(page, 'Pour')).toBe(1);
  const lanes = (): Promise<string[]> =>
    page.$$eval('[data-lane] path', (paths) => paths.map((path) => path.getAttribute('d')));
  const full = await lanes();
  await page.mouse.move(x + width - 6, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => valueOf(page, 'Pour')).toBeCloseTo(0.5, 1);
  await expect.poll(lanes).not.toEqual(full);
}

test('in Firefox, the browser host and an exported page step, pour and save a figure', async ({
  scratch,
}) => {
  const downloads = scratch('downloads');
  mkdirSync(downloads);
  const receiving = async (ending: string, ask: () => Promise<unknown>): Promise<string> => {
    const before = readdirSync(downloads);
    await ask();
    const arrived = (): string | undefined => {
      const names = readdirSync(downloads).filter((name) => !before.includes(name));
      // Firefox keeps an empty file beside the part that it is writing.
      const isWhole =
        names.length === 1 &&
        names[0].endsWith(ending) &&
        readFileSync(join(downloads, names[0])).length > 0;
      return isWhole ? join(downloads, names[0]) : undefined;
    };
    await expect.poll(arrived, { timeout: 30_000 }).toBeDefined();
    return arrived();
  };
  const saveFigures = async (page: Page): Promise<void> => {
    const save = (type: string) => () =>
      page.$eval(`button[aria-label^="Water-fill"][aria-label$="save as ${type}"]`, (button) =>
        button.click(),
      );
    const svg = readFileSync(await receiving('.svg', save('SVG')), 'utf8');
    expect(svg).toMatch(/@font-face[^}]*Inter/);
    expect(svg).toMatch(/@font-face[^}]*KaTeX_Math/);
    expect(svg).toContain('<path');
    const png = readFileSync(await receiving('.png', save('PNG')));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2400]);
  };

  const firefox = await puppeteer.launch({
    browser: 'firefox',
    executablePath: installedFirefox(),
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      'browser.download.viewableInternally.enabledTypes': '',
      'ui.prefersReducedMotion': 1,
    },
  });
  const faults: string[] = [];
  const visit = async (url: string): Promise<Page> => {
    const page = await firefox.newPage();
    page.on('pageerror', (error) => faults.push(String(error)));
    await page.goto(url);
    await page.waitForSelector('main');
    await (await page.$('button::-p-text(Skip to the lab)'))?.click();
    await stepAndScrub(page);
    await saveFigures(page);
    return page;
  };
  const server = await startServer(scratch('home'));
  try {
    const page = await visit(server.url);
    await page.bringToFront();
    const exported = await receiving('.html', async () => {
      await page.locator('button::-p-text(File)').click();
      await page.locator('[role=menuitem]::-p-text(Export as a web page)').click();
    });
    await server.stop();
    await visit(pathToFileURL(exported).href);
    expect(faults).toEqual([]);
  } finally {
    await firefox.close();
    await server.stop();
  }
});
