import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tryLock } from '../db/lock.ts';
import { expect, fileMenu, moreMenu, overflow, test, timeline } from './support/fixtures.ts';
import { endGroup } from './support/processes.ts';

const SESSION = resolve('fixtures/sessions/format-1.ocslab');

const choose = (app, command) =>
  app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), command);

test('the native menu drives the lab', async ({ launch }) => {
  const { page, app } = await launch();
  await choose(app, 'nextArrival');
  await expect(timeline(page)).toHaveValue('6');
});

test('the page has no Node, cannot leave, and has its requests checked', async ({ launch }) => {
  const { page } = await launch();
  const address = page.url();
  expect(
    await page.evaluate(() => [typeof require, typeof process, window.open('about:blank')]),
  ).toEqual(['undefined', 'undefined', null]);
  expect(
    await page.evaluate(() => window.ocsLab.request('seek', { tick: 'x' }).then(JSON.parse)),
  ).toMatchObject({
    ok: false,
  });
  expect(
    await page.evaluate(() => window.ocsLab.request('constructor', {}).then(JSON.parse)),
  ).toMatchObject({
    ok: false,
  });
  await page.evaluate(() => location.assign('elsewhere.html'));
  expect(
    await page.evaluate(() => window.ocsLab.request('snapshot', {}).then(() => location.href)),
  ).toBe(address);
});

test('the menu does not act behind a dialog, and opening a file keeps a half-typed note', async ({
  launch,
}) => {
  const { page, app } = await launch();
  await moreMenu(page, 'Pin a note');
  const note = page.getByRole('textbox', { name: 'Note' });
  await note.pressSequentially('Half');
  for (const command of ['export', 'nextArrival', 'undo']) await choose(app, command);
  await expect(note).not.toHaveValue('Half');
  await choose(app, 'redo');
  await expect(note).toHaveValue('Half');
  await expect(timeline(page)).toHaveValue('0');

  await app.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault: () => undefined }, path),
    resolve('examples/triangle.json'),
  );
  await expect(page.getByRole('dialog')).toContainText('triangle.json');
  await expect(page.getByRole('note')).toHaveText('Half');
});

test('the page is not on file:, and its protocol serves nothing else', async ({ launch }) => {
  const { page, app } = await launch();
  expect(page.url()).toBe('ocs-lab://app/');
  const statusOf = (path) =>
    app.evaluate(async ({ net }, url) => (await net.fetch(url)).status, page.url() + path);
  expect([await statusOf('app.css'), await statusOf('..%2Fdesktop.cjs')]).toEqual([200, 404]);
});

test('a file given as a URL opens, and dialogs start in the folder last used', async ({
  launch,
  scratch,
}) => {
  const lab = await launch(pathToFileURL(scratch('my talk.ocslab', readFileSync(SESSION))).href);
  await expect(timeline(lab.page)).toHaveValue('26');
  const expectOpenDialogIn = async (folder) => {
    await lab.app.evaluate(({ dialog }) => {
      dialog.showOpenDialog = (_, { defaultPath }) => {
        globalThis.startedIn = defaultPath;
        return Promise.resolve({ canceled: true, filePaths: [] });
      };
    });
    await choose(lab.app, 'open');
    await expect.poll(() => lab.app.evaluate(() => globalThis.startedIn)).toBe(folder);
  };
  await expectOpenDialogIn(scratch(''));
  mkdirSync(scratch('pages'));
  await lab.receiving(scratch('pages/talk.html'), () =>
    fileMenu(lab.page, 'Export as a web page…'),
  );
  await expectOpenDialogIn(scratch('pages'));
});

test('the window cannot be made too small for its page', async ({ launch }) => {
  const { page, app } = await launch();
  await app.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.setSize(...window.getMinimumSize());
  });
  await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual([1024, 600]);
  expect(await overflow(page)).toEqual([]);
});

test('killing the launcher closes the window, which frees its session', async ({ scratch }) => {
  const folder = scratch('home/sessions');
  const launcher = spawn(process.execPath, ['bin/ocs-lab.js'], {
    env: { ...process.env, OCS_LAB_HOME: scratch('home') },
    stdio: 'ignore',
    detached: true,
  });
  const lockFile = () =>
    existsSync(folder) && readdirSync(folder).find((name) => name.endsWith('.lock'));
  const isInUse = () => {
    const lock = tryLock(join(folder, lockFile()));
    lock?.release();
    return !lock;
  };
  try {
    // The log appears once the lock is held, so the test cannot take the lock first.
    await expect
      .poll(
        () => lockFile() && existsSync(join(folder, lockFile().replace('.lock', '.ocslab-wal'))),
        { timeout: 60_000 },
      )
      .toBe(true);
    expect(isInUse()).toBe(true);
    launcher.kill('SIGKILL');
    await expect.poll(isInUse, { timeout: 30_000 }).toBe(false);
  } finally {
    endGroup(launcher);
  }
});
