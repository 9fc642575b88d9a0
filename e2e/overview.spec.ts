import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { range } from '../shared/basics/arrays.ts';
import {
  button,
  drawingIn,
  expect,
  fileMenu,
  openView,
  test,
  timeline,
  typeInto,
  setLayers,
} from './support/fixtures.ts';

const TRAP = JSON.stringify({
  offline: ['a', '<b>'],
  online: [
    { id: 'first', weights: { a: 2, '<b>': 2 } },
    { id: 'second', weights: { a: 3 } },
    { id: 'third', weights: { a: 2.9 } },
  ],
});

/** 200 vertices and 600 arrivals: more than the map has rows or columns for. */
const WIDE = [
  'offline,online,weight',
  ...range(600).flatMap((arrival) =>
    range(3).map(
      (k) => `u${(arrival * 7 + k * 31) % 200},v${arrival},${1 + ((arrival * 13 + k * 5) % 17)}`,
    ),
  ),
].join('\n');

const map = (page) => page.getByRole('slider', { name: /map/ }).first();
const where = (page) => page.getByRole('region', { name: 'Where value was lost' });
const lanes = (page) => drawingIn(page).locator('[data-lane]');

async function settled(page) {
  await expect(map(page)).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
}

async function useGreedy(page) {
  await page.getByTitle('Algorithm and parameters').click();
  await page.getByRole('radio', { name: /^Greedy/ }).check();
  await page.keyboard.press('Escape');
}

test('the overview says what was lost and why, compares, exports, and leads to the step', async ({
  launch,
  scratch,
}, { project }) => {
  const lab = await launch(scratch('trap.json', TRAP));
  const { page } = lab;
  await useGreedy(page);
  await openView(page, 'Overview');
  await expect(page.getByRole('heading', { level: 2 })).toContainText(
    'Greedy collects 3 of a possible 5',
  );
  const names = page.getByRole('rowheader');
  await expect(names).toHaveText(['<b>', 'a']);
  await expect(page.getByRole('table')).toContainText('It went to a, which disposed of it later.');
  await button(page, /^Loss/).click();
  await expect(names).toHaveText(['a', '<b>']);

  await lab.receiving(scratch('matching.csv'), () => button(page, 'Matching as CSV').click());
  expect(readFileSync(scratch('matching.csv'), 'utf8')).toContain('<b>,,0,first,2,2,no-share');
  await lab.receiving(scratch('map.svg'), () =>
    button(page, 'Vertices against time: save as SVG').press('Enter'),
  );
  expect(readFileSync(scratch('map.svg'), 'utf8')).toContain('&lt;b&gt;');
  await button(page, 'Vertices against time: as text').press('Enter');
  await expect(page.getByRole('dialog')).toContainText('optimal edge, missed: 2 lost');
  await page.keyboard.press('Escape');

  await page.getByLabel('Compare with').selectOption('multiway');
  await expect(page.getByRole('main')).toContainText('They first part at');
  await expect(page.getByRole('slider', { name: /map/ })).toHaveCount(2);
  await expect(page.getByRole('columnheader')).toHaveText([
    /Vertex/,
    /Optimal/,
    /Greedy holds/,
    /Multiway holds/,
    /Greedy loses/,
  ]);
  await expect(page.getByRole('row', { name: /^<b>/ }).getByRole('cell').last()).toHaveText('2');
  if (project.name === 'browser')
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, 'See the step at which <b> missed first').click();
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', 'first, arrival 1 of 3, Match');
});

test('a run is compared with another seed or m, and its luck is told apart', async ({ launch }) => {
  const { page } = await launch('examples/tour.json');
  await openView(page, 'Overview');
  await page.getByLabel('Compare with').selectOption('multiway');
  await expect(page.getByRole('columnheader', { name: 'Seed 2 holds' })).toBeVisible();
  await expect(page.getByRole('main')).toContainText(
    /most seeds lose [\d.]+ too, and [\d.]+ \(pale\)/,
  );

  const m = page.getByLabel('The second run’s m');
  await typeInto(m, '3');
  await expect(page.getByRole('columnheader', { name: 'm = 3 holds' })).toBeVisible();
  await typeInto(m, '99');
  await expect(page.getByRole('alert')).toContainText('from 2 to 24');
  await expect(m).toHaveValue('3');
  await expect(page.getByRole('slider', { name: /map/ })).toHaveCount(2);
});

test('the map zooms to one arrival and opens it, by pointer and by keyboard', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch(scratch('wide.csv', WIDE));
  await openView(page, 'Overview');
  await settled(page);
  await map(page).click({ position: { x: 3, y: 3 } });
  await expect(where(page)).toContainText('Arrivals 1 to 121 of 600');
  await button(page, 'Whole run').click();
  await settled(page);

  const { x, y, width, height } = await map(page).boundingBox();
  await page.mouse.move(x + width / 2, y + 2);
  await page.mouse.down();
  await page.mouse.move(x + width - 2, y + height - 2, { steps: 3 });
  await page.mouse.up();
  await expect(where(page)).toContainText(/Arrivals (29|30)\d to 600 of 600/);

  await map(page).focus();
  for (const length of [63, 13, 3, 1]) {
    await page.keyboard.press('End');
    await page.keyboard.press('+');
    await expect
      .poll(async () => 601 - Number(await map(page).getAttribute('aria-valuemin')))
      .toBeLessThanOrEqual(length);
  }
  await expect(where(page)).toContainText('Arrival 600 of 600');
  await page.keyboard.press('ArrowLeft');
  await expect(map(page)).toHaveAttribute('aria-valuetext', /at v598 \(#599\)/);
  // On a busy machine the view can change before the map's next frame.
  const late = await page.evaluateHandle(() => {
    const [original, callbacks] = [requestAnimationFrame, []];
    window.requestAnimationFrame = (callback) => -callbacks.push(callback);
    return () => {
      window.requestAnimationFrame = original;
      for (const callback of callbacks) callback(performance.now());
    };
  });
  await page.keyboard.press('Enter');
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', /^v598, arrival 599 of 600/);
  await late.evaluate((release) => release());
  await openView(page, 'Overview');
  await expect(where(page)).toContainText('Arrival 599 of 600');
});

test('the timeline jumps to events, Find pins a lane, and stepping leaves the backdrop alone', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch(scratch('wide.csv', WIDE));
  await setLayers(page, { 'P/OPT over the run': true });
  await expect(page.locator('.backdrop .ratio')).toHaveAttribute('d', /^M/);
  await page.locator('.backdrop').evaluate((backdrop) => {
    const all = { subtree: true, attributes: true, childList: true };
    new MutationObserver(() => (window.isRedrawn = true)).observe(backdrop, all);
  });
  await page.keyboard.press('s');
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', /Account$/);
  await expect(page.getByRole('main')).toContainText(/has a gap/);
  await page.keyboard.press('d');
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', /Match$/);
  await expect(page.getByRole('main')).toContainText(/dispos\w+ of/);
  await button(page, 'More').click();
  const tightest = page.getByRole('menuitem', { name: /^Tightest step/ });
  const [label] = /v\d+/.exec(await tightest.innerText());
  await tightest.click();
  await expect(timeline(page)).toHaveAttribute(
    'aria-valuetext',
    new RegExp(`^${label},.*Account$`),
  );
  expect(await page.evaluate('window.isRedrawn')).toBeUndefined();

  for (const name of ['U150', '#300']) {
    await page.keyboard.press('/');
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', /^v299,/);
  await expect(lanes(page).nth(3)).toContainText('u150');
  await button(page, 'Unpin u150').click();
  await expect(lanes(page).filter({ hasText: 'u150' })).toHaveCount(0);
});

test('an exported page has the overview, and hidden coins keep it back', async ({
  launch,
  scratch,
  chromium,
}) => {
  const lab = await launch();
  await lab.receiving(scratch('run.html'), () => fileMenu(lab.page, 'Export as a web page…'));
  const page = await (await chromium()).newPage();
  await page.goto(pathToFileURL(scratch('run.html')).href);
  await expect(timeline(page)).toBeVisible();
  await page.keyboard.press('d');
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', /^v3,.*Match$/);
  await button(page, 'Layers').click();
  await page.getByLabel('Hide the coins').check();
  await expect(page.locator('.backdrop .glyph-disposal')).toHaveCount(0);
  await openView(page, 'Overview');
  await expect(page.getByRole('table')).toHaveCount(0);
  await button(page, 'Show the coins').click();
  await expect(page.getByRole('rowheader')).toHaveCount(4);
  await settled(page);
  await page.close();
});
