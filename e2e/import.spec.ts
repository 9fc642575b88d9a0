import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rowsXml, workbookOf } from '../bench/workbook.ts';
import { range } from '../shared/basics/arrays.ts';
import { button, expect, fileMenu, goTo, test, timeline } from './support/fixtures.ts';

const AMBIGUOUS = 'Ann,2,5,9\nBob,4,1,3\nCat,6,2,2\n';

const select = (page, name) => page.getByRole('combobox', { name, exact: true });
const picked = (page, name) => select(page, name).locator('option:checked');
const cellsIn = (place, role) => place.locator(`[data-role=${role}]`);

async function preview(launch, path) {
  const lab = await launch();
  await lab.resize(1024, 640);
  await lab.choosing(path, () => fileMenu(lab.page, 'Open…'));
  return { page: lab.page, dialog: lab.page.getByRole('dialog') };
}

const fits = (dialog) =>
  dialog.evaluate(
    (box) => box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth,
  );

test('a clear reading shows the roles on the file’s cells, and what each guess came to', async ({
  launch,
  scratch,
}) => {
  const { page, dialog } = await preview(
    launch,
    scratch('pay.csv', ';x;y\n<b>a</b>;1,5;2\nb;3;4\n'),
  );
  await expect(cellsIn(dialog, 'offline')).toHaveText(['<b>a</b>', 'b']);
  await expect(cellsIn(dialog, 'weight')).toHaveText(['1,5', '2', '3', '4']);
  await expect(picked(page, 'Format')).toHaveText('Guess: Matrix');
  await expect(picked(page, 'Delimiter')).toHaveText('Guess: Semicolon');
  await expect(picked(page, 'Row labels')).toHaveText('Guess: Column 1');
  await expect(select(page, 'Sheet')).toHaveCount(0);
  expect(await fits(dialog)).toBe(true);

  await button(page, 'Swap sides').click();
  await expect(cellsIn(dialog, 'offline')).toHaveText(['x', 'y']);
  await select(page, 'Row labels').selectOption({ label: 'None' });
  await expect(dialog.getByRole('alert')).toContainText('<b>a</b>');
  await select(page, 'Row labels').selectOption({ label: 'Guess' });
  await expect(dialog).toContainText('2 offline, 2 online, 4 edges');
});

test('a large table with long labels fits a small window', async ({ launch, scratch }) => {
  const header = ['worker', ...range(12).map((job) => `A job with a long name ${job}`)];
  const rows = range(12).map((row) => [
    `Somebody with a long name ${row}`,
    ...range(12).map((job) => ((row * job) % 7 ? 1.25 + row * job : 'NA')),
  ]);
  const { dialog } = await preview(launch, scratch('wide.csv', [header, ...rows].join('\n')));
  await expect(dialog).toContainText('12 offline, 12 online');
  expect(await fits(dialog)).toBe(true);
});

test('another sheet can be picked, even when the first guess is refused', async ({
  launch,
  scratch,
}) => {
  const header = ['offline', 'online', 'weight'];
  const broken = [header, ['a', 'x', 1], ['b', 'x', 2], ['b', 'y', 2], ['a', 'y', '#REF!']];
  const book = workbookOf([
    { name: 'Chart' },
    { name: 'Draft', rows: rowsXml(broken) },
    { name: 'Old', rows: rowsXml(broken), state: 'hidden' },
    { name: 'Final', rows: rowsXml([header, ['a', 'x', 1], ['b', 'y', 2]]) },
  ]);
  const { page, dialog } = await preview(launch, scratch('bids.xlsx', book));
  await expect(select(page, 'Sheet').getByRole('option')).toHaveText([/^Guess/, 'Draft', 'Final']);
  await select(page, 'Sheet').selectOption({ label: 'Draft' });
  await expect(dialog.getByRole('alert')).toContainText('#REF!');
  await expect(select(page, 'Delimiter')).toHaveCount(0);
  await select(page, 'Sheet').selectOption({ label: 'Final' });
  await expect(dialog).toContainText('2 offline, 2 online, 2 edges');
  await button(page, 'Import').click();
  await expect(timeline(page)).toHaveAttribute('max', '12');
});

test('two close readings are both shown, and nothing is imported until one is chosen', async ({
  launch,
  scratch,
}) => {
  const { page, dialog } = await preview(launch, scratch('visits.csv', AMBIGUOUS));
  const readings = dialog.getByRole('region');
  await expect(readings).toHaveCount(2);
  await expect(button(page, 'Import')).toBeDisabled();
  expect(await fits(dialog)).toBe(true);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const audit = await new AxeBuilder({ page }).setLegacyMode().include('dialog').analyze();
    expect(audit.violations).toEqual([]);
  }

  const roles = (place) =>
    place.locator('[data-role]').evaluateAll((cells) => cells.map(({ dataset }) => dataset.role));
  const offered = [await roles(readings.first()), await roles(readings.last())];
  expect(offered[0]).not.toEqual(offered[1]);
  await button(readings.first(), 'Read it this way').click();
  await expect.poll(() => roles(dialog)).toEqual(offered[0]);
  await button(page, 'Back to the two readings').click();
  const counts = /^\d+ offline, (\d+) online/.exec(await readings.last().innerText());
  await button(readings.last(), 'Read it this way').click();
  await expect.poll(() => roles(dialog)).toEqual(offered[1]);
  await expect(button(page, 'Import')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(timeline(page)).toHaveAttribute('max', String(6 * Number(counts[1])));
});

const cell = (dialog, address) =>
  dialog.locator(`td[data-line="${address.slice(1)}"]`).nth(address.charCodeAt(0) - 65);

test('of a sheet with several blocks, one is proposed or dragged over', async ({ launch }) => {
  const { page, dialog } = await preview(launch, resolve('fixtures/import-cases/solversheet.xlsx'));
  const range = dialog.getByRole('textbox', { name: 'Cells' });
  await expect(dialog.getByRole('status')).toContainText('apart from those in A3:E6');
  await expect(button(page, 'Import')).toBeDisabled();
  await dialog.getByRole('region').first().hover();
  await expect(dialog.locator('.marked')).toHaveCount(20);
  expect(await fits(dialog)).toBe(true);
  await button(page, 'Read it this way').first().click();
  await expect(range).toHaveValue('A3:E6');
  await expect(dialog).toContainText('3 offline, 4 online, 12 edges');

  await cell(dialog, 'C5').dragTo(cell(dialog, 'A3'));
  await expect(range).toHaveValue('A3:C5');
  await expect(cellsIn(dialog, 'weight')).toHaveText(['7', '3', '2', '6']);
  await expect(cellsIn(dialog, 'unused').first()).toHaveText('Who goes where');
  const audit = await new AxeBuilder({ page }).setLegacyMode().include('dialog').analyze();
  expect(audit.violations).toEqual([]);

  await range.fill('nonsense');
  await range.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('not a range');
  await button(page, 'All cells').click();
  await expect(dialog.getByRole('region')).toHaveCount(3);
  await cell(dialog, 'B4').click();
  await cell(dialog, 'D6').click({ modifiers: ['Shift'] });
  await expect(dialog).toContainText('Matrix: 3 offline, 3 online, 9 edges');
  await button(page, 'Import').click();
  await expect(timeline(page)).toHaveAttribute('max', '18');
});

test('a refused table can be pointed at, down to rows that are not shown', async ({
  launch,
  scratch,
}) => {
  const rows = range(300).map((row) => `u${row % 7},v${row},2,${row ? '' : 'oops,'}`);
  const { page, dialog } = await preview(
    launch,
    scratch('long.csv', ['from,to,weight', ...rows].join('\n')),
  );
  await expect(dialog.getByRole('alert')).toContainText('drag over the cells');
  await cell(dialog, 'A1').hover();
  await page.mouse.down();
  const { x } = await cell(dialog, 'C1').boundingBox();
  await page.mouse.move(x + 10, 630);
  await page.mouse.move(x + 20, 635, { steps: 40 });
  await page.mouse.up();
  await expect(dialog.getByRole('textbox', { name: 'Cells' })).toHaveValue('A1:C');
  await expect(dialog).toContainText('7 offline, 300 online, 300 edges');
});

test('a file that the command line takes by custom shows its other reading at start-up', async ({
  launch,
}) => {
  const { page } = await launch(resolve('fixtures/import-cases/eitherend.csv'));
  const readings = page.getByRole('dialog').getByRole('region');
  await expect(readings).toHaveText([/^3 offline, 3 online/, /^2 offline, 2 online/]);
  await button(readings.last(), 'Read it this way').click();
  await button(page, 'Import').click();
  await expect(timeline(page)).toHaveAttribute('max', '12');
});

test('a graph’s weights can be taken from any field of numbers', async ({ launch, scratch }) => {
  const links = [{ source: 'a', target: 'x', cost: 17, km: 23 }];
  const { page, dialog } = await preview(launch, scratch('roads.json', JSON.stringify({ links })));
  await expect(picked(page, 'Weight')).toHaveText('Guess: none: every weight is 1');
  await select(page, 'Weight').selectOption('km');
  await expect(dialog.getByRole('cell')).toHaveText(['23']);
});

for (const [size, padding] of [
  ['small', 0],
  ['large enough for a worker', 30_000],
]) {
  test(`an ambiguous file at start-up, ${size}, leads to the choice`, async ({
    launch,
    scratch,
  }) => {
    const { page } = await launch(scratch('visits.csv', AMBIGUOUS + '\n'.repeat(padding)));
    await button(page, 'Read it this way').first().click();
    await button(page, 'Import').click();
    await expect(page.getByRole('banner')).toContainText('visits');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}

test('a label that XML forbids does not spoil a saved figure', async ({ launch, scratch }) => {
  const label = 'a\uffff\ufffe\u0001\u0000z';
  const instance = { offline: [label], online: [{ id: 'v', weights: { [label]: 1 } }] };
  const lab = await launch(scratch('odd.json', JSON.stringify(instance)));
  const { page } = lab;
  await goTo(page, 2);
  const figure = page.locator('[data-part=figure]');
  // A session cannot store half of a surrogate pair, but a label that is cut to fit could show one.
  await figure
    .locator('svg.figure text')
    .first()
    .evaluate((text) => text.append('\ud83d'));
  const save = (name, kind) =>
    lab.receiving(scratch(name), () => button(figure, kind).evaluate((saver) => saver.click()));

  await save('odd.svg', /save as SVG/);
  const parsed = await page.evaluate(
    (svg) => {
      const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return [...picture.querySelectorAll('parsererror, text')]
        .map((node) => `${node.localName} ${node.textContent}`)
        .join('\n');
    },
    readFileSync(scratch('odd.svg'), 'utf8').replace(/<style>[^]*<\/style>/, ''),
  );
  expect(parsed).not.toContain('parsererror');
  expect(parsed).toContain('az');
  await save('odd.png', /PNG/);
  expect(readFileSync(scratch('odd.png')).toString('latin1', 1, 4)).toBe('PNG');
});
