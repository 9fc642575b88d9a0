import { expect, test, timeline } from './support/fixtures.ts';

test('the native menu drives the lab', async ({ launch }) => {
  const { page, app } = await launch();
  await app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().getMenuItemById('nextArrival').click(),
  );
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
