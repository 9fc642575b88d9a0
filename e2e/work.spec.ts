import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { SessionFile } from '../db/session-file.ts';
import { range } from '../shared/basics/arrays.ts';
import {
  openLedger,
  button,
  expect,
  fileMenu,
  goTo,
  moreMenu,
  openView,
  press,
  screen,
  test,
  timeline,
  typeInto,
} from './support/fixtures.ts';

const cell = (page, edge) => page.getByRole('textbox', { name: `Weight of ${edge}`, exact: true });
const arrivalNames = (page) =>
  page
    .getByRole('textbox', { name: /^Name of arrival/ })
    .evaluateAll((fields) => fields.map(({ value }) => value));

function paste(field, text) {
  return field.evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    input.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

async function drag(page, from, to) {
  await page.locator(`[data-node="${from}"]`).hover();
  await page.mouse.down();
  const { x, y, width, height } = await page.locator(`[data-node="${to}"]`).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

test('an instance is built in the grid and on the graph, and undone after a restart', async ({
  launch,
}) => {
  const { page } = await launch();
  await fileMenu(page, 'New');
  await typeInto(cell(page, 'a – v1'), '2.5');
  await expect(button(page, 'Undo: set “a”–“v1” to 2.5')).toBeEnabled();
  await typeInto(cell(page, 'a – v1'), '1e');
  await expect(cell(page, 'a – v1')).toHaveValue('2.5');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await paste(cell(page, 'c – v3'), '1\t2\r\n3\t4,5\r\n');
  await expect(cell(page, 'd – v4')).toHaveValue('4.5');
  await paste(cell(page, 'a – v1'), '\tv2\tlate\nb\t6\t7\n');
  await expect(cell(page, 'b – late')).toHaveValue('7');
  await typeInto(page.getByRole('textbox', { name: 'Name of offline vertex 1' }), 'b');
  await expect(page.getByRole('alert')).toContainText('already has a vertex called “b”');
  await button(page, 'Dismiss').click();

  await drag(page, 'a', 'v2');
  await typeInto(page.getByRole('textbox', { name: 'Weight of the selected edge' }), '9');
  await expect(cell(page, 'a – v2')).toHaveValue('9');
  await drag(page, 'late', 'v1');
  await expect.poll(() => arrivalNames(page)).toEqual(['late', 'v1', 'v2', 'v3', 'v4']);
  await button(page, /^Move v4/).press('ArrowLeft');
  await expect.poll(() => arrivalNames(page)).toEqual(['late', 'v1', 'v2', 'v4', 'v3']);
  await button(page, 'Remove vertex a').click();
  await expect(page.getByRole('main')).toContainText('3 offline, 5 online, 6 edges');

  const { page: again } = await launch();
  await openView(again, 'Instance');
  await button(again, 'Undo: remove “a”').click();
  await expect(cell(again, 'a – v2')).toHaveValue('9');
});

test('the undo key works from the grid, and takes back typing first @desktop', async ({
  launch,
}) => {
  const { page } = await launch();
  await fileMenu(page, 'New');
  await typeInto(cell(page, 'a – v1'), '1/2');
  await typeInto(cell(page, 'b – v1'), '7');
  await expect(button(page, 'Undo: set “b”–“v1” to 7')).toBeEnabled();
  await page.keyboard.type('3');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 'c – v1')).toHaveValue('');
  await expect(cell(page, 'b – v1')).toHaveValue('7');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 'b – v1')).toHaveValue('');
  await expect(button(page, 'Undo: set “a”–“v1” to 0.5')).toBeEnabled();
  await expect(cell(page, 'c – v1')).toBeFocused();
});

test('a past session takes two separate clicks to delete', async ({ launch }) => {
  const { page } = await launch();
  await fileMenu(page, 'New');
  await fileMenu(page, 'Past sessions…');
  await button(page, 'Delete First tour').dblclick();
  await button(page, 'Delete First tour').click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  await expect(button(page, 'Delete First tour')).toHaveCount(0);
});

test('a file is previewed, imported, annotated, saved, reopened and exported @desktop', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await lab.choosing(
    scratch('bids.csv', 'shop;query;year;bid\na;x;2020;2,5\nb;x;2021;1\nb;x;2021;3\nc;y;2022;0\n'),
    () => page.keyboard.press('ControlOrMeta+o'),
  );
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('3 offline, 2 online, 2 edges');
  await expect(dialog).toContainText('Merged 1 repeated pair');
  await page.getByLabel('Weight column').selectOption({ label: 'year' });
  await expect(dialog).toContainText('3 offline, 2 online, 3 edges');
  await button(page, 'Swap sides').click();
  await expect(dialog).toContainText('Offline from query; arrivals from shop');
  await button(page, 'Import').click();
  await expect(timeline(page)).toHaveAttribute('max', '18');

  await goTo(page, 8);
  await moreMenu(page, 'Pin a note');
  await page.getByRole('textbox', { name: 'Note' }).fill('<b>Ask</b> first');
  await button(page, 'Pin').click();
  await expect(page.getByRole('note')).toHaveText('<b>Ask</b> first');
  const before = await screen(page);
  await lab.receiving(scratch('bids.ocslab'), () => page.keyboard.press('ControlOrMeta+s'));

  await fileMenu(page, 'Examples…');
  await button(page, /^The triangle/).click();
  await expect(timeline(page)).toHaveAttribute('max', '36');
  await lab.choosing(scratch('bids.ocslab'), () => fileMenu(page, 'Open…'));
  await expect.poll(() => screen(page)).toEqual(before);
  await button(page, 'Undo: pin a note').click();
  await expect(page.getByRole('note')).toHaveCount(0);

  await fileMenu(page, 'Export…');
  await lab.receiving(scratch('out.csv'), () => button(page, /^Instance as CSV/).click());
  expect(readFileSync(scratch('out.csv'), 'utf8')).toContain('x,b,2021');
  await fileMenu(page, 'Past sessions…');
  await button(page, 'Open First tour').click();
  await expect(timeline(page)).toHaveAttribute('max', '42');
});

test('a clean copy carries no deleted note', async ({ launch, scratch }) => {
  const lab = await launch();
  const { page } = lab;
  await moreMenu(page, 'Pin a note');
  await page.getByRole('textbox', { name: 'Note' }).fill('The answer is c');
  await button(page, 'Pin').click();
  await button(page, 'Undo: pin a note').click();
  await expect(page.getByRole('note')).toHaveCount(0);
  await lab.receiving(scratch('own.ocslab'), () => fileMenu(page, 'Save As…'));
  await lab.receiving(scratch('clean.ocslab'), () => fileMenu(page, 'Save a clean copy…'));
  expect(readFileSync(scratch('own.ocslab')).includes('The answer')).toBe(true);
  expect(readFileSync(scratch('clean.ocslab')).includes('The answer')).toBe(false);
});

test('the page of a run that was cut short says so, and so does its handout', async ({
  scratch,
  chromium,
}) => {
  const path = scratch('short.ocslab', readFileSync('fixtures/sessions/format-1.ocslab'));
  SessionFile.open(path).use((file) => file.steps.dropFrom(3));
  execFileSync(process.execPath, ['bin/ocs-lab.js', 'export', path, scratch('short.html')], {
    stdio: 'pipe',
  });
  const page = await (await chromium()).newPage();
  await page.goto(pathToFileURL(scratch('short.html')).href);
  await expect(page.getByRole('banner')).toContainText('cut short after 3 of 7 arrivals');
  await page.keyboard.press('ControlOrMeta+p');
  await expect(page.getByRole('main')).toContainText('later arrivals are missing');
  await page.close();
});

test('a dropped file that is wrong names its line, and changes nothing', async ({ launch }) => {
  const { page } = await launch();
  await press(page, 'ArrowRight', 1);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['a,x,1\nb,x,oops\n'], 'bad.csv'));
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  await expect(page.getByRole('alert')).toContainText(
    'bad.csv: Line 2: the weight “oops” is not a finite number.',
  );
  await expect(button(page, 'Import')).toBeDisabled();
  await button(page, 'Cancel').click();
  await press(page, 'ArrowRight', 2);
});

test('a file on the command line that is large enough for a worker opens and steps @desktop', async ({
  launch,
  scratch,
}) => {
  const edges = range(6000).map((edge) => `u${(edge * 7) % 300} j${edge % 1001} ${1 + (edge % 9)}`);
  const { page } = await launch(scratch('large.txt', edges.join('\n')));
  await press(page, 'End', 6006);
  await openLedger(page);
  await expect(page.getByRole('region', { name: 'Ledger' })).toContainText('on all 6,000 edges');
});

test('the adversary makes up the next arrival, with the coins hidden', async ({ launch }) => {
  const { page } = await launch();
  await goTo(page, 13);
  await moreMenu(page, 'Make up the next arrival');
  await expect(timeline(page)).toHaveValue('14');
  await expect(page.getByRole('form')).toContainText('2.05');
  await button(page, 'Close').click();
  await goTo(page, 12);
  for (let press = 0; press < 4; press++) await page.keyboard.press('+');
  const before = await screen(page);
  await moreMenu(page, 'Make up the next arrival');
  await expect(page.getByRole('main')).toContainText(
    'only an adversary who does not see the coins',
  );
  await page.getByLabel('Hide the coins from me').check();
  await expect(page.getByRole('main')).not.toContainText(/holds \d/);
  await page.getByLabel('Weight to d').fill('5');
  await button(page, 'Send and watch').click();
  await expect(timeline(page)).toHaveValue('18');
  await expect(page.getByRole('heading', { name: 'Account: does v8 pay its way?' })).toBeVisible();

  await button(page, 'Layers').click();
  await page.getByLabel('Hide the coins', { exact: true }).uncheck();
  await page.keyboard.press('Escape');
  await button(page, 'Undo: add “v8”').click();
  await goTo(page, 12);
  await expect.poll(() => screen(page)).toEqual(before);
});
