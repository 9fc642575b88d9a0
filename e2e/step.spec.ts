import {
  button,
  expect,
  goTo,
  openSlack,
  press,
  screen,
  setSeed,
  test,
  timeline,
  typeInto,
} from './support/fixtures.ts';

const LAST = 42;

test('every position is the same forwards and backwards, and after a restart', async ({
  launch,
}) => {
  const { page } = await launch();
  const forwards = [await screen(page)];
  for (let tick = 1; tick <= LAST; tick++) {
    await press(page, 'ArrowRight', tick);
    forwards.push(await screen(page));
  }
  expect(new Set(forwards.map(({ text }) => text)).size).toBe(LAST + 1);
  expect(forwards[17].text).toContain('disposes of its edge of weight 5');
  expect(forwards[LAST].text).toMatch(/21\.62[^]*18\.5/);

  await press(page, 'ArrowRight', LAST);
  for (let tick = LAST - 1; tick >= 0; tick--) {
    await press(page, 'ArrowLeft', tick);
    expect(await screen(page)).toEqual(forwards[tick]);
  }
  await press(page, 'ArrowLeft', 0);
  await press(page, 'ArrowRight', 1);
  await goTo(page, 17);

  const restarted = await launch();
  await expect(timeline(restarted.page)).toHaveValue('17');
  expect(await screen(restarted.page)).toEqual(forwards[17]);
});

test('the keys work without a click, and leave text fields alone @desktop', async ({ launch }) => {
  const { page } = await launch();
  for (const [key, tick] of [
    ['Shift+ArrowRight', 6],
    ['PageDown', 7],
    ['PageUp', 6],
    ['End', LAST],
    ['Shift+ArrowLeft', 36],
    ['Home', 0],
  ]) {
    await press(page, key, tick);
  }
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next phase');
  await page.keyboard.press('Escape');

  await page.getByTitle('Algorithm and parameters').click();
  await page.getByRole('textbox', { name: 'Seed' }).press('End');
  await page.keyboard.press('Escape');
  await page.getByTitle('Algorithm and parameters').blur();
  await press(page, 'ArrowRight', 1);

  for (let press = 0; press < 4; press++) await page.keyboard.press('+');
  await page.keyboard.press('Space');
  await expect(timeline(page)).toHaveValue(String(LAST), { timeout: 30_000 });
  await expect(button(page, 'Play')).toBeVisible();
});

test('the seed, the algorithm, m and p can be undone and redone, with the same coins', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 16);
  const states = [await screen(page)];
  const change = async (act, label) => {
    await act();
    await expect(button(page, `Undo: set ${label}`)).toBeEnabled();
    states.push(await screen(page));
    expect(states.at(-1)).not.toEqual(states.at(-2));
  };
  await change(() => setSeed(page, 2), 'the seed to 2');
  await button(page, /Multiway/).click();
  await change(
    () => typeInto(page.getByRole('textbox', { name: 'p', exact: true }), '0.44'),
    'p to 0.44',
  );
  await change(
    () => typeInto(page.getByRole('textbox', { name: 'm', exact: true }), '7'),
    'm to 7',
  );
  await expect(page.getByRole('region', { name: 'Ledger' })).toContainText(
    'no guarantee: (14) fails',
  );
  await change(
    () => page.getByRole('radio', { name: /Greedy/ }).check(),
    'the algorithm to Greedy',
  );
  await expect(timeline(page)).toHaveAttribute('max', '21');
  await page.keyboard.press('Escape');

  for (const state of states.toReversed().slice(1)) {
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => screen(page)).toEqual(state);
  }
  for (const state of states.slice(1)) {
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect.poll(() => screen(page)).toEqual(state);
  }
});

test('the level can be dragged, a band opens, and a higher claim breaks edges', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 26);
  const { x, y, width, height } = await page
    .getByRole('slider', { name: 'Water level' })
    .locator('.halo')
    .boundingBox();
  await page.mouse.move(x + width / 3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 3, y + 60);
  await expect(page.getByRole('main')).toContainText('too much');
  await page.mouse.move(x + width / 3, y - 40);
  await expect(page.getByRole('main')).toContainText('too little');
  await page.mouse.up();
  await expect(page.getByRole('main')).toContainText('41%');

  const band = button(page, /^a, levels 0 to 4/);
  const position = { x: 5, y: 5 };
  await band.hover({ position });
  await expect(page.getByRole('tooltip')).toContainText('y = 0.15293');
  await expect(page.locator('path.edge[data-lit]')).toHaveCount(4);
  await band.click({ position });
  await page.getByText('The band’s numbers').click();
  await expect(page.getByRole('region', { name: 'One level' }).locator('tbody')).toContainText(
    '1.519672',
  );
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.press('Escape');

  await openSlack(page);
  await expect(page.getByRole('region', { name: 'History and slack' })).toContainText(
    'meet that claim on every edge',
  );
  await page.getByRole('slider', { name: 'Claimed ratio' }).fill('0.6');
  await expect(page.getByRole('region', { name: 'History and slack' })).toContainText(
    /fall short of that claim on \d+ of 11 edges/,
  );
});

test('labels that look like markup stay text', async ({ launch, scratch }) => {
  const labels = ['__proto__', '<b>x</b>', '=1+1', '$\\alpha$'];
  const { page } = await launch(
    scratch(
      'odd.csv',
      `source,target,weight\n${labels.map((label) => `${label},<i>j</i>,2`).join('\n')}`,
    ),
  );
  await goTo(page, 4);
  for (const label of labels)
    await expect(page.getByRole('region', { name: 'Lanes and graph' })).toContainText(label);
  await expect(page.getByRole('heading', { name: 'Tournament: who wins <i>j</i>?' })).toBeVisible();
});
