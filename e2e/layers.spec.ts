import {
  button,
  drawingIn,
  expect,
  goTo,
  openView,
  press,
  reachBar,
  setLayers,
  test,
  timeline,
} from './support/fixtures.ts';

const stage = (page) => page.getByRole('region', { name: 'Lanes and graph' });
const marks = (page, name) => stage(page).locator(`svg [data-term^="${name} "]`);
const widthOf = async (locator) => (await locator.first().boundingBox()).width;

async function openLesson(page, number) {
  await openView(page, 'Lessons');
  await button(page, new RegExp(`^${number}\\. `)).click();
  await expect(page.getByRole('article')).toBeVisible();
}

/** Whatever reaches past a side of the window, or scrolls sideways. */
const tooWide = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, header, main, main :is(div, section, figure, button)')]
      .filter((element) => !element.closest('.katex, .for-readers'))
      .filter(
        (element) =>
          element.getBoundingClientRect().right > innerWidth + 1 ||
          (element.matches('html') && element.scrollWidth > innerWidth),
      )
      .map((element) => `${element.tagName} ${element.className}`),
  );

test('each layer can be hidden, and what remains takes its room', async ({ launch }) => {
  const { page } = await launch();
  await goTo(page, 26);
  const plot = stage(page).locator('[data-part=levels]');
  const before = await widthOf(plot);
  const layers = {
    Shares: marks(page, 'share'),
    'Win sequences': stage(page).getByText('Win sequence', { exact: true }),
    Graph: page.locator('[data-part=graph]'),
    'α, the price': marks(page, 'alpha-at'),
    Ledger: page.getByRole('region', { name: 'Ledger' }),
    Narration: page.locator('[data-part=narration]'),
    figure: page.locator('[data-part=figure]'),
  };
  for (const [name, part] of Object.entries(layers)) {
    await expect(part.first()).toBeVisible();
    await setLayers(page, { [name]: false });
    await expect(part.first()).toBeHidden();
  }
  await expect.poll(() => widthOf(plot)).toBeGreaterThan(3 * before);
  await setLayers(page, { 'y, and': false, Graph: true });
  await expect(plot).toHaveCount(0);
  await press(page, 'ArrowRight', 27);
});

test('the lessons bring in y and then α, and the reader can overrule them', async ({ launch }) => {
  const { page } = await launch();
  await openLesson(page, 1);
  await expect(page.locator('[data-part=graph]')).toBeVisible();
  await expect(marks(page, 'y')).toHaveCount(0);
  await setLayers(page, { 'y, and': true, Narration: false });
  await expect(marks(page, 'y').first()).toBeAttached();
  await expect(page.getByRole('log')).toBeHidden();

  await button(page, '‹ Lessons').click();
  await openLesson(page, 3);
  await expect(marks(page, 'y').first()).toBeAttached();
  await expect(marks(page, 'alpha-at')).toHaveCount(0);
  await page.getByLabel('Page', { exact: true }).selectOption({ index: 3 });
  await expect(marks(page, 'alpha-at').first()).toBeAttached();

  await page.keyboard.press('f');
  await expect(page.locator('[data-part=sentence]')).toContainText('The dashed line is');
  await page.keyboard.press('PageDown');
  await expect(page.locator('[data-part=sentence]')).toContainText('share takes what is owed');
});

test('a presenter’s Next reveals the shares, and then the winner, before it steps', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 25);
  await page.keyboard.press('p');
  await setLayers(page, { 'Hide the answers': true });
  const main = page.getByRole('main');
  await expect(main).not.toContainText('41%');

  await press(page, 'PageDown', 26);
  await expect(main).toContainText('Who gets a share of v5?');
  await expect(main).not.toContainText('41%');
  await expect(marks(page, 'share')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(main).toContainText('41%');
  await expect(timeline(page)).toHaveValue('26');

  // A jump past the tournament must not give the winner away either.
  await goTo(page, 29);
  await expect(main).toContainText('Who wins v5?');
  await expect(main.getByRole('heading', { level: 2 })).toContainText('Sample');
  await button(page, 'Reveal').click();
  await expect(main.getByRole('heading', { level: 2 })).toContainText('Match');
});

test('a presenter has a tall Account plot, its sentence when enlarged, a theme and the other views', async ({
  launch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await lab.resize(1280, 720);
  await goTo(page, 30);
  await page.keyboard.press('p');
  const curve = page.locator('[data-part=figure] svg [data-term=beta-part]').first();
  await expect
    .poll(async () => (await drawingIn(page.locator('[data-part=figure]')).boundingBox()).height)
    .toBeGreaterThan(330);
  await expect(curve).toBeVisible();

  const sentence = await page.locator('[data-part=narration]').textContent();
  await page.keyboard.press('f');
  await expect(page.locator('[data-part=sentence]')).toHaveText(sentence);
  await expect(page.locator('[data-part=sentence]')).toBeInViewport({ ratio: 1 });

  await reachBar(page);
  await button(page, 'Dark').click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(20, 23, 28)');
  await button(page, 'Lessons').click();
  await expect(button(page, /^1\. /)).toBeVisible();
  await button(page, 'Stop presenting').click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('the Step view and a lesson fit a phone', async ({ launch }) => {
  const lab = await launch();
  const { page } = lab;
  await lab.resize(390, 800);
  for (const tick of [25, 26, 28, 30]) {
    await goTo(page, tick);
    await expect.poll(() => tooWide(page)).toEqual([]);
    expect(await widthOf(page.locator('[data-part=figure]'))).toBeGreaterThan(350);
  }
  await expect(timeline(page)).toBeInViewport();

  await openLesson(page, 4);
  for (let beat = 0; beat < 5; beat++) {
    await expect(page.locator('[data-ring]').first()).toBeInViewport();
    await expect(page.locator('.forward')).toBeInViewport();
    await expect.poll(() => tooWide(page)).toEqual([]);
    await page.locator('.forward').click();
  }
});

test('a session is renamed in the header', async ({ launch }) => {
  const { page } = await launch();
  const field = page.getByLabel('Session title');
  await button(page, 'First tour').click();
  await field.fill('Not this');
  await field.press('Escape');
  await button(page, 'First tour').click();
  await field.fill('Week 3');
  await field.press('Enter');
  await expect(page).toHaveTitle(/^Week 3/);
  const { page: again } = await launch();
  await expect(again.getByRole('heading', { level: 1 })).toHaveText('Week 3');
});
