import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { _electron, type Browser, type ElectronApplication, type Page } from 'playwright';
import { expect } from 'playwright/test';
import { sandboxFlags } from '../../src-main/cli/desktop.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A running lab, driven the same way whichever host it is in. */
export interface RunningLab {
  page: Page;
  app?: ElectronApplication;
  /** Answers the Open dialog that `ask` brings up. */
  choosing(path: string, ask: () => Promise<unknown>): Promise<void>;
  /** Puts the file that `ask` saves or exports at `path`. */
  receiving(path: string, ask: () => Promise<unknown>): Promise<void>;
  resize(width: number, height: number): Promise<void>;
  quit(): Promise<void>;
}

/** Waits for the lab. If it opens on the game, goes on to the tour, whose numbers the tests know. */
export async function skipOpening(page: Page, timeout = 30_000): Promise<void> {
  await page.getByRole('main').waitFor({ timeout });
  const skip = page.getByRole('button', { name: 'Skip to the lab' });
  if (!(await skip.isVisible())) return;
  await skip.click();
  await openTour(page, timeout);
}

export async function openTour(page: Page, timeout = 30_000): Promise<void> {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Examples…' }).click();
  await page.getByRole('button', { name: /^First tour/ }).click();
  await page.getByRole('banner').getByText('First tour').waitFor({ timeout });
}

export async function newCoins(page: Page): Promise<void> {
  await page.getByTitle('Algorithm and parameters').click();
  await page.getByRole('button', { name: 'New coins' }).click();
  await page.keyboard.press('Escape');
}

const stampOf = (path: string): number => (existsSync(path) ? statSync(path).mtimeMs : 0);

export async function launchDesktop(home: string, file?: string, root = ROOT): Promise<RunningLab> {
  const app = await _electron.launch({
    args: [...sandboxFlags(), root, ...(file ? [file] : [])],
    env: { ...process.env, OCS_LAB_HOME: home },
  });
  const page = await app.firstWindow();
  return {
    page,
    app,
    async choosing(path, ask) {
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [chosen] });
      }, path);
      await ask();
    },
    async receiving(path, ask) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath });
      }, path);
      const before = stampOf(path);
      await ask();
      await expect.poll(() => stampOf(path), { timeout: 60_000 }).not.toBe(before);
    },
    resize: (width, height) => page.setViewportSize({ width, height }),
    quit: () => app.close(),
  };
}

export async function startServer(
  home: string,
  file?: string,
): Promise<{ url: string; stop(): Promise<void> }> {
  const server = spawn(
    process.execPath,
    ['bin/ocs-lab.js', 'serve', '--no-open', ...(file ? [file] : [])],
    {
      cwd: ROOT,
      env: { ...process.env, OCS_LAB_HOME: home },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const exited = once(server, 'exit');
  const [greeting] = await Promise.race([once(server.stdout, 'data'), exited]);
  const url = /http\S+/.exec(String(greeting))?.[0];
  if (!url) throw new Error('ocs-lab serve did not start');
  return {
    url,
    async stop() {
      server.kill();
      await exited;
    },
  };
}

export async function launchInBrowser(
  browser: Browser,
  home: string,
  file?: string,
): Promise<RunningLab> {
  const { url, stop } = await startServer(home, file);
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const page = await context.newPage();
  // Interception takes a moment to switch on, so it is on from the start.
  page.on('filechooser', () => undefined);
  await page.goto(url);
  return {
    page,
    async choosing(path, ask) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), ask()]);
      await chooser.setFiles(path);
    },
    async receiving(path, ask) {
      const [download] = await Promise.all([page.waitForEvent('download'), ask()]);
      await download.saveAs(path);
    },
    resize: (width, height) => page.setViewportSize({ width, height }),
    async quit() {
      await context.close();
      await stop();
    },
  };
}
