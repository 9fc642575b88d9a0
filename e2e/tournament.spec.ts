import { pathToFileURL } from 'node:url';
import {
  button,
  expect,
  fileMenu,
  goTo,
  openView,
  press,
  test,
  typeInto,
} from './support/fixtures.ts';

const V3_TOURNAMENT = 16;

const figureOf = (page) => page.getByRole('group', { name: /^Tournament: who wins/ });

/** Rolls the round, and reads each row's desired chance, exact chance, win rate and error. */
async function roll(page) {
  await button(page, 'Roll 1,000 times').click();
  await expect(figureOf(page)).toContainText('won ± error');
  const rows = await figureOf(page).locator('[data-vertex]').allTextContents();
  return rows.map((row) => row.match(/\d\.\d{3}/g).map(Number));
}

function expectPromiseKept(rows) {
  expect(rows.length).toBeGreaterThan(1);
  for (const [desired, exact, won, error] of rows) {
    expect(exact).toBeGreaterThanOrEqual(desired);
    expect(Math.abs(won - exact)).toBeLessThanOrEqual(2 * error + 0.002);
  }
}

test('an upset is explained by what each asks and wins, and rolling it changes nothing in the run', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, V3_TOURNAMENT);
  const figure = figureOf(page);
  await expect(figure.locator('[data-term^=desired]')).toHaveText(['44%', '36%']);
  await expect(figure.locator('[data-term^=win-chance]')).toHaveText([/\d%/, /\d%/]);
  const played = await figure.textContent();
  await button(page, 'Distributions').click();
  await expect(figure.locator('[data-term^=strength-law]')).toHaveCount(2);

  const rows = await roll(page);
  expect(rows.map(([desired]) => desired)).toEqual([0.437, 0.36]);
  expectPromiseKept(rows);
  const rolled = await figure.textContent();
  await button(page, 'Roll again').click();
  await expect(figure).not.toHaveText(rolled);
  await button(page, '‹ The round').click();
  await expect(figure).toHaveText(played);

  await roll(page);
  await press(page, 'Shift+ArrowRight', V3_TOURNAMENT + 6);
  await goTo(page, V3_TOURNAMENT);
  await expect(figure).toHaveText(played);
  await roll(page);
  await goTo(page, V3_TOURNAMENT - 6);
  await expect(button(page, 'Roll 1,000 times')).toBeVisible();
});

test('an exported page rolls as the lab does', async ({ launch, chromium, scratch }) => {
  const lab = await launch();
  await goTo(lab.page, V3_TOURNAMENT);
  const rows = await roll(lab.page);
  await lab.receiving(scratch('replay.html'), () => fileMenu(lab.page, 'Export as a web page…'));

  const context = await (await chromium()).newContext({ offline: true });
  const page = await context.newPage();
  await page.goto(pathToFileURL(scratch('replay.html')).href);
  await goTo(page, V3_TOURNAMENT);
  expect(await roll(page)).toEqual(rows);
  await context.close();
});

test('the Selector view rolls a round of twelve contenders', async ({ launch }) => {
  const { page } = await launch();
  await openView(page, 'Selector');
  await typeInto(page.getByRole('textbox', { name: 'm', exact: true }), '12');
  await page.getByRole('textbox', { name: 'Rounds' }).fill('abcdefghijkl');
  await expect(figureOf(page).locator('[data-term^=win-chance] text')).toHaveCount(12, {
    timeout: 60_000,
  });
  expectPromiseKept(await roll(page));
});

test('contenders that have no room share a row, and the winner keeps its own', async ({
  launch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await lab.resize(1024, 640);
  await openView(page, 'Selector');
  await typeInto(page.getByRole('textbox', { name: 'm', exact: true }), '24');
  const others = figureOf(page).getByText(/^\s*\d+ others\s*$/);
  await expect(others).toBeVisible({ timeout: 60_000 });
  const rows = figureOf(page).locator('[data-term^=desired]');
  await expect(rows).toHaveCount(24 - parseInt(await others.textContent()), { timeout: 60_000 });
  const winner = await figureOf(page)
    .locator('[data-tip$="the winner"]')
    .getAttribute('data-vertex');
  await expect(figureOf(page).locator(`[data-term="desired ${winner}"]`)).toHaveCount(1);
});
