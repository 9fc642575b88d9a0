import { range } from '../shared/basics/arrays.ts';
import {
  button,
  expect,
  goTo,
  openLedger,
  press,
  screen,
  setLayers,
  test,
} from './support/fixtures.ts';

const V5_WATER_FILL = 26;

/** What a reader has before them: the controls, each piece of text, and the size of its type. */
const inSight = (page) =>
  page.evaluate(() => {
    const isSeen = (element) => {
      if (element.getClientRects().length === 0 || element.closest('.katex-mathml, .for-readers'))
        return false;
      for (let one = element; one; one = one.parentElement)
        if (getComputedStyle(one).opacity === '0') return false;
      return getComputedStyle(element).visibility === 'visible';
    };
    const texts = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { parentElement: parent, textContent } = walker.currentNode;
      if (!/[^\s\u200b]/.test(textContent) || !isSeen(parent)) continue;
      const size = parseFloat(getComputedStyle(parent).fontSize) * (parent.getScreenCTM?.().a ?? 1);
      texts.push({ text: textContent, size });
    }
    const controls = [
      ...document.querySelectorAll('button, input, select, a, cite, [role=slider]'),
    ];
    return {
      controls: controls.filter(isSeen).length,
      // A digit in a name, as in v5, is no number.
      numbers: texts.flatMap(({ text }) => text.match(/(?<![\p{L}\d.])\d+(\.\d+)?/gu) ?? []).length,
      texts,
    };
  });

test('a busy phase shows at most 30 controls and 45 numbers', async ({ launch }) => {
  const lab = await launch();
  await lab.resize(1440, 900);
  await goTo(lab.page, V5_WATER_FILL);
  await lab.page.mouse.move(0, 0);
  await expect(lab.page.locator('.tools').first()).toHaveCSS('opacity', '0');
  await expect(lab.page.locator('.tools').last()).toHaveCSS('opacity', '0');
  await screen(lab.page);
  const { controls, numbers } = await inSight(lab.page);
  expect(controls).toBeLessThanOrEqual(30);
  expect(numbers).toBeLessThanOrEqual(45);
});

for (const [algorithm, last] of [
  ['Multiway', 30],
  ['Clocks', 25],
] as const)
  test(`presented at 1280 × 720, no phase of ${algorithm} has type under 18 px`, async ({
    launch,
  }) => {
    const lab = await launch('examples/first-run.json');
    await lab.page.getByTitle('Algorithm and parameters').click();
    await lab.page.getByRole('radio', { name: new RegExp(`^${algorithm}`) }).check();
    await lab.page.keyboard.press('Escape');
    await lab.resize(1280, 720);
    await lab.page.keyboard.press('p');
    const small = [];
    for (const tick of [0, ...range(12).map((phase) => 13 + phase), last]) {
      await goTo(lab.page, tick);
      await screen(lab.page);
      const { texts } = await inSight(lab.page);
      small.push(
        ...texts
          .filter(({ size }) => size < 17.95)
          .map(({ text, size }) => `${tick}: ${text} ${size}`),
      );
    }
    expect(small).toEqual([]);
  });

test('12 vertices and 30 arrivals take at most 1,000 elements', async ({ launch, scratch }) => {
  const edges = range(360).map(
    (edge) => `u${edge % 12},v${Math.floor(edge / 12)},${1 + ((edge * 37) % 97)}`,
  );
  const lab = await launch(scratch('dense.csv', ['offline,online,weight', ...edges].join('\n')));
  await lab.resize(1440, 900);
  const counts = [];
  for (const tick of range(6).map((phase) => 163 + phase)) {
    await goTo(lab.page, tick);
    await screen(lab.page);
    counts.push(await lab.page.locator('*').count());
  }
  expect(Math.max(...counts)).toBeLessThanOrEqual(1000);
});

test('a chosen level gives way to the next phase, and what was added is remembered', async ({
  launch,
}) => {
  let { page } = await launch();
  const lit = () => page.locator('[data-lane] [data-term=delta-P]');
  await goTo(page, V5_WATER_FILL);
  await button(page, /^a, levels 0 to 4/).click({ position: { x: 5, y: 5 } });
  await expect(page.getByRole('region', { name: 'One level' })).toBeVisible();
  await press(page, 'ArrowRight', V5_WATER_FILL + 1);
  await expect(page.getByRole('group', { name: /^Sample/ })).toBeVisible();
  await expect(lit()).toHaveCount(0);

  await setLayers(page, { 'Light everything': true });
  await openLedger(page);
  ({ page } = await launch());
  await expect(lit().first()).toBeVisible();
  await expect(button(page, 'Fold')).toBeVisible();
});

test('a notice covers no lane', async ({ launch, scratch }) => {
  const { page } = await launch(
    scratch('odd.csv', 'offline,online,weight\na,v1,3\nb,v1,-2\nb,v2,4'),
  );
  const notice = await page.getByRole('status').first().boundingBox();
  const main = await page.getByRole('main').boundingBox();
  expect(notice.y + notice.height).toBeLessThanOrEqual(main.y);
});
