import { readFileSync } from 'node:fs';
import { range } from '../shared/basics/arrays.ts';
import {
  openLedger,
  button,
  expect,
  goTo,
  openView,
  test,
  timeline,
  typeInto,
} from './support/fixtures.ts';

const LONG = { timeout: 60_000 };

test('an experiment updates live, can be cancelled, is kept, and opens its worst trial', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await openView(page, 'Experiments');
  await typeInto(page.getByLabel('Trials'), '1000000');
  await button(page, 'Run').click();
  await expect(page.getByRole('main')).toContainText(/[\d,]+ trials from seed 8/, LONG);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('main')).toContainText('One run is one set of coins');

  await typeInto(page.getByLabel('Trials'), '2000');
  await button(page, 'Run').click();
  await expect(page.getByRole('heading', { level: 2 })).toContainText(
    'Greedy wins on this instance',
    LONG,
  );
  await lab.receiving(scratch('trials.csv'), () => button(page, 'Trials as CSV').click());
  expect(readFileSync(scratch('trials.csv'), 'utf8').trim().split('\n')).toHaveLength(2001);

  const { page: again } = await launch();
  await openView(again, 'Experiments');
  await expect(again.getByRole('main')).toContainText(
    /2,000 trials.*Every\s+mean\s+is\s+at\s+least/s,
  );
  const worst = button(again, /open the worst two-way trial/);
  const value = parseFloat(await worst.innerText());
  await worst.click();
  await expect(timeline(again)).toHaveValue('42');
  await openLedger(again);
  await expect(again.getByRole('region', { name: 'Ledger' })).toContainText(
    new RegExp(`one sample\\s*${value}`),
  );
  await expect(button(again, /^Two-way/)).toContainText('0.5087');

  await openView(again, 'Instance');
  await typeInto(again.getByLabel('Weight of a – v1'), '5');
  await openView(again, 'Experiments');
  await expect(again.getByRole('main')).toContainText('The instance has changed since');
});

test('an experiment runs the ticked algorithms, and says which have no guarantee', async ({
  launch,
}) => {
  const { page } = await launch();
  await openView(page, 'Experiments');
  for (const name of ['Tracked', 'Balance', 'Ranking'])
    await page.getByRole('checkbox', { name }).check();
  for (const name of ['Two-way', 'Independent', 'Greedy'])
    await page.getByRole('checkbox', { name }).uncheck();
  await typeInto(page.getByLabel('Trials'), '500');
  await button(page, 'Run').click();
  await expect(button(page, 'Trials as CSV')).toBeVisible(LONG);

  const { page: again } = await launch();
  await openView(again, 'Experiments');
  await expect(again.getByRole('main').locator('tbody tr')).toHaveText([
    /Multiway.*0\.5368/s,
    /Ranking\s*no\sguarantee.*has none/s,
    /Balance\s*no\sguarantee/,
    /Tracked.*24.*0\.5513/s,
  ]);
  await expect(again.getByRole('checkbox', { checked: true })).toHaveCount(4);
  await expect(again.getByRole('checkbox', { name: 'Ranking' })).toBeChecked();
  await expect(again.getByRole('main')).toContainText(/Farhadi.*not been peer reviewed/);
  await expect(button(again, /open the worst ranking trial/)).toHaveCount(0);

  await button(again, /open the worst balance trial/).click();
  await expect(again.getByRole('region', { name: 'Ledger' })).toContainText(
    /The books so far.*No guarantee/s,
  );
});

test('crowded values are magnified, and all ten algorithms fit the smallest window', async ({
  launch,
  scratch,
}) => {
  const edges = range(200).flatMap((arrival) =>
    range(3).map(
      (k) => `u${(arrival * 7 + k * 11) % 40},v${arrival},${50 + ((arrival * 13 + k * 5) % 17)}`,
    ),
  );
  const lab = await launch(scratch('crowded.csv', ['offline,online,weight', ...edges].join('\n')));
  const { page } = lab;
  await lab.resize(1024, 640);
  await openView(page, 'Experiments');
  await typeInto(page.getByLabel('Trials'), '100');
  await button(page, 'Run').click();
  await expect(button(page, 'Trials as CSV')).toBeVisible(LONG);
  const figure = page.getByRole('group', { name: 'Each algorithm’s values', exact: true });
  const places = await figure
    .locator('[data-tip$="of trials"]')
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().x));
  expect(Math.max(...places) - Math.min(...places)).toBeGreaterThan(
    (await figure.boundingBox()).width / 3,
  );

  for (const name of ['Ranking', 'Forest', 'Flags', 'Balance', 'Tracked', 'Clocks'])
    await page.getByRole('checkbox', { name }).check();
  await button(page, 'Run').click();
  await expect(page.getByRole('row', { name: /Ranking/ })).toBeVisible(LONG);
  await expect(button(page, 'Trials as CSV')).toBeVisible(LONG);
  await expect(page.getByRole('table')).toBeInViewport({ ratio: 1 });
});

test('the families show greedy held to half on the triangle', async ({ launch }) => {
  const { page } = await launch();
  await openView(page, 'Experiments');
  await button(page, 'Families').click();
  await button(page, 'Run').click();
  await expect(button(page, 'Points as CSV')).toBeVisible(LONG);
  await expect(page.getByRole('row', { name: /Greedy/ })).toContainText(
    /0\.5000\s*0\.5000\s*0\.5000/,
  );
});

test('each algorithm has its own phases and words', async ({ launch }) => {
  const { page } = await launch();
  for (const [name, tick, last, words] of [
    ['Two-way', 4, 42, /Select: who wins v1/],
    ['Independent', 3, 35, /One draw falls on the bar/],
    ['Forest', 4, 42, /a fair coin picks|no lead changes/],
    ['Balance', 3, 35, /Only a vertex that has never won/],
    ['Greedy', 3, 21, /split evenly/],
  ]) {
    await page.getByTitle('Algorithm and parameters').click();
    await page.getByRole('radio', { name: new RegExp(`^${name}`) }).check();
    await expect(timeline(page)).toHaveAttribute('max', String(last));
    await page.keyboard.press('Escape');
    await goTo(page, tick);
    await expect(page.getByRole('region', { name: 'This phase' })).toContainText(words);
  }
});

test('the selector steps through typed rounds, and has its puzzle and its certificate', async ({
  launch,
}) => {
  const { page } = await launch();
  await openView(page, 'Selector');
  const rate = page.getByRole('region', { name: 'Never-win rate' });
  await expect(rate).toContainText(/Definition 3\s*0\.2596/, LONG);
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('heading', { name: 'Tournament: who wins round 2?' })).toBeVisible();

  await page.getByRole('textbox', { name: 'Rounds' }).fill('aabbcc\nabc');
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await page.getByRole('textbox', { name: 'Rounds' }).fill('aabbcc\nabbbbb\naaabcd');
  await page.getByLabel('Count round 2').uncheck();
  await expect(rate).toContainText(/Definition 3\s*0\.3658[^]*Within the bound/, LONG);

  await page.getByRole('textbox', { name: 'Rounds' }).fill('ab\nac');
  await page.getByRole('combobox', { name: 'Selector' }).selectOption('forest');
  await page.getByLabel('Count round 2').check();
  await expect(rate).toContainText(/Definition 3\s*0\.208[23][^]*Within the bound/, LONG);

  await button(page, 'The two-way limit').click();
  await page.getByLabel(/Round 2 makes up/).fill('40');
  await page.getByLabel(/Round 3 picks a/).fill('30');
  await expect(page.getByRole('status')).toContainText(/0\.3333.*0\.5238.*Nothing\s+passes/s);

  await button(page, 'Certificate').click();
  await typeInto(page.getByRole('textbox', { name: 'm', exact: true }), '7');
  const certificate = page.getByRole('region', { name: 'Certificate' });
  await expect(certificate).toContainText('no guarantee: (14) fails', LONG);
  await button(page, 'Go to the best').click(LONG);
  await expect(certificate).toContainText(/0\.536834.*certified/);

  await button(page, 'Tracked').click();
  await expect(certificate).toContainText(/0\.536852.*Farhadi and Hajiaghayi.*not peer reviewed/s);
  await page.locator('[data-tip^="m = 6, p = 0.06:"]').last().click();
  await expect(certificate).toContainText('no guarantee: (H2) fails', LONG);
  await button(page, 'Go to the best').click();
  await expect(certificate).toContainText(/0\.551304.*certified/, LONG);
  await button(page, 'Step through the session with these').click();
  await expect(page.getByTitle('Algorithm and parameters')).toContainText('Tracked', LONG);
});

test('a chart’s cursor follows a drag and the arrow keys, and its key gives the values there', async ({
  launch,
}) => {
  const { page } = await launch();
  await openView(page, 'Selector');
  await button(page, 'F, f and a').click();
  const chart = page.getByRole('group', { name: 'The curves f and a' });
  await expect(chart).toContainText('a(x): 0.1735', LONG);
  const cursor = chart.getByRole('slider', { name: 'Consecutive shares' });
  await cursor.hover();
  await page.mouse.down();
  await page.mouse.move((await chart.boundingBox()).x, 400);
  await page.mouse.up();
  await expect(chart).toContainText('a(x): 0.5368');
  await cursor.press('ArrowRight');
  await expect(cursor).toHaveAttribute('aria-valuenow', '0.05');
});

test('an experiment shuffles the arrivals, and says so after a restart', async ({ launch }) => {
  let { page } = await launch('examples/tour.json');
  await openView(page, 'Experiments');
  await page.getByLabel('Shuffle the arrivals').check();
  await typeInto(page.getByLabel('Trials', { exact: true }), '500');
  await button(page, 'Run').click();
  await expect(button(page, 'Summary as CSV')).toBeVisible({ timeout: 60_000 });

  ({ page } = await launch());
  await openView(page, 'Experiments');
  await expect(page.getByRole('main')).toContainText(
    '500 trials from seed 1, each in a random order',
  );
  await expect(page.getByLabel('Shuffle the arrivals')).toBeChecked();
  await expect(button(page, /open the worst/)).toHaveCount(0);
});
