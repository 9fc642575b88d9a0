import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { range } from '../../shared/basics/arrays.ts';
import { attach } from '../support/attach.ts';
import { button, expect, openView, press, setSeed, test, timeline } from '../support/fixtures.ts';

test('the packaged app runs outside the source tree: it steps, saves and reopens', async ({
  scratch,
}) => {
  cpSync('release/linux-unpacked', scratch('app'), { recursive: true });
  expect(readdirSync(scratch('app/resources/app')).sort()).toEqual([
    'LICENSE',
    'dist',
    'node_modules',
    'package.json',
  ]);
  expect(readdirSync(scratch('app/resources/app/node_modules'))).toEqual(['better-sqlite3']);
  expect(
    readdirSync(scratch('app/resources/app/node_modules/better-sqlite3/prebuilds')),
  ).toHaveLength(1);

  const session = scratch('mine.ocslab', readFileSync('fixtures/sessions/format-1.ocslab'));
  const run = async (home, file, use) => {
    mkdirSync(scratch(home));
    const { page, quit } = await attach(scratch('app/ocs-lab'), [file], scratch(home));
    try {
      await expect(timeline(page)).toBeVisible({ timeout: 30_000 });
      await use(page);
    } finally {
      await quit();
    }
  };

  await run('first', session, async (page) => {
    await press(page, 'ArrowRight', 27);
    await setSeed(page, 5);
    await page.keyboard.press('ControlOrMeta+s');
    await expect(page.getByText('Saved mine.ocslab')).toBeVisible();
  });
  await run('second', session, async (page) => {
    await expect(timeline(page)).toHaveValue('27');
    await expect(button(page, 'Undo: set the seed to 5')).toBeEnabled();
    await openView(page, 'Lessons');
    await expect(button(page, /^7\. /)).toBeVisible();
  });
  await run(
    'third',
    scratch(
      'large.txt',
      range(6000)
        .map((edge) => `u${edge % 300} j${edge % 1001} 2`)
        .join('\n'),
    ),
    async (page) => {
      await press(page, 'End', 6006);
    },
  );
});

test('the packaged app cannot be turned into a plain Node', async () => {
  const wire = await getCurrentFuseWire('release/linux-unpacked/ocs-lab');
  const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments } =
    FuseV1Options;
  const fuses = [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments];
  expect(fuses.map((fuse) => String.fromCharCode(wire[fuse]))).toEqual(['0', '0', '0']);
});
