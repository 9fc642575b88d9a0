import { pathToFileURL } from 'node:url';
import {
  button,
  expect,
  fileMenu,
  goTo,
  openView,
  press,
  screen,
  test,
  timeline,
} from './support/fixtures.ts';

const slider = (page, name) => page.getByRole('slider', { name, exact: true });
const shapes = (page, selector) =>
  page.locator(selector).evaluateAll((marks) => marks.map((mark) => mark.getAttribute('d')));
const lines = (page) =>
  shapes(page, '[data-lane] path:is([data-term^="y "], [data-term^="alpha-at "])');
const thickest = (page) =>
  page
    .locator('.current path.edge')
    .evaluateAll((edges) =>
      Math.max(...edges.map((edge) => parseFloat(getComputedStyle(edge).strokeWidth))),
    );

async function expectScrubbing(page) {
  await goTo(page, 25);
  const before = await lines(page);
  await press(page, 'ArrowRight', 26);
  await expect(slider(page, 'Pour')).toHaveValue('1');
  const [after, width] = [await lines(page), await thickest(page)];
  expect(after).not.toEqual(before);

  await slider(page, 'Pour').fill('0.6');
  await expect(page.getByRole('group', { name: /^Water-fill/ })).toContainText(
    /level 1\.229[^]*1\.878[^]*1\.747/,
  );
  await expect(page.getByRole('region', { name: 'Ledger' })).toContainText(/14\.13[^]*12\.64/);
  expect([before, after]).not.toContainEqual(await lines(page));
  expect(await thickest(page)).toBeLessThan(width);
  await slider(page, 'Pour').fill('0');
  await expect.poll(() => lines(page)).toEqual(before);
  return after;
}

test('a stored session pours under reduced motion, and the coins then move no lane', async ({
  launch,
}) => {
  const { page } = await launch('fixtures/sessions/format-1.ocslab');
  const after = await expectScrubbing(page);
  for (const tick of [27, 28, 29, 30]) {
    await goTo(page, tick);
    expect(await lines(page)).toEqual(after);
  }
});

test('an exported page pours too, and has the level cursor', async ({
  launch,
  scratch,
  chromium,
}) => {
  const lab = await launch();
  await lab.receiving(scratch('replay.html'), () => fileMenu(lab.page, 'Export as a web page…'));
  const context = await (
    await chromium()
  ).newContext({ offline: true, viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
  const page = await context.newPage();
  await page.goto(pathToFileURL(scratch('replay.html')).href);
  await expectScrubbing(page);
  await goTo(page, 30);
  await slider(page, 'Weight level').fill('2');
  await expect(page.getByRole('main')).toContainText('b at level 2, below its weight 7');
  await context.close();
});

test('the pour plays on arrival and ends at the stored step, and does not play on the way back', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 26);
  const stored = await screen(page);
  await goTo(page, 25);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const seen = page.evaluate(async () => {
    const values = [];
    while (values.at(-1) !== 1) {
      await new Promise(requestAnimationFrame);
      const pour = document.querySelector('[aria-label=Pour]');
      if (pour) values.push(pour.valueAsNumber);
    }
    return values;
  });
  await press(page, 'ArrowRight', 26);
  const values = await seen;
  expect(values[0]).toBeLessThan(1);
  expect(values).toEqual(values.toSorted((left, right) => left - right));
  await expect.poll(() => screen(page)).toEqual(stored);

  await press(page, 'ArrowRight', 27);
  await press(page, 'ArrowLeft', 26);
  expect(await screen(page)).toEqual(stored);
});

test('the pour rests while a jump is on its way', async ({ launch }) => {
  const { page } = await launch();
  await goTo(page, 25);
  await screen(page);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const waiting = page.evaluate(async () => {
    const poured = () => document.querySelector('[aria-label=Pour]')?.valueAsNumber;
    const nextValue = () => new Promise(requestAnimationFrame).then(poured);
    while (!((await nextValue()) % 1 > 0));
    // Both hosts parse their replies here, so this holds the jump's back.
    const { parse } = JSON;
    let release;
    const released = new Promise((resolve) => (release = resolve));
    JSON.parse = (text) => released.then(() => parse(text));
    Object.assign(document.querySelector('input.timeline'), { value: 9 }).dispatchEvent(
      new Event('input', { bubbles: true }),
    );
    const values = [];
    while (values.length < 10) values.push(await nextValue());
    JSON.parse = parse;
    release();
    return values;
  });
  await page.keyboard.press('ArrowRight');
  expect(new Set(await waiting).size).toBe(1);
  await expect(timeline(page)).toHaveAttribute('aria-valuenow', '9');
});

test('the water level drives the lanes and the edges', async ({ launch }) => {
  const { page } = await launch();
  await goTo(page, 26);
  const [resting, width] = [await lines(page), await thickest(page)];
  await slider(page, 'Water level').press('ArrowDown');
  await expect.poll(() => thickest(page)).toBeGreaterThan(width);
  expect(await lines(page)).not.toEqual(resting);
  await page.keyboard.press('Escape');
  await expect.poll(() => lines(page)).toEqual(resting);
});

test('the level cursor draws both cases, and a higher r breaks the second', async ({ launch }) => {
  const { page } = await launch('examples/gap.json');
  await goTo(page, 12);
  const figure = page.getByRole('group', { name: /^Account/ });
  await slider(page, 'Weight level').fill('3');
  await expect(figure).toContainText(
    /f falls 0\.33 = a falls 0\.182 \+ β’s part 0\.0935 \+ spare 0\.0543/,
  );
  await slider(page, 'Weight level').fill('7');
  await button(page, 'Try to break it').click();
  const failures = figure.getByRole('img', { name: 'fails' });
  await expect(failures).toHaveCount(0);
  await expect(figure).toContainText(/gap[^]*x → 0[^]*cost 0\.0137 − refund 0\.156 ≤ 0/);
  await slider(page, 'Reset rate r').fill('6.3');
  await expect(failures).toHaveCount(1);
  await button(page, 'Put back').click();
  await expect(failures).toHaveCount(0);
  await slider(page, 'Claimed Γ').fill('0.539');
  await expect(failures).toHaveCount(1);
  await expect(button(page, /^Undo/)).toBeDisabled();
});

test('a term and its mark have one colour, and pointing at either lights both', async ({
  launch,
}) => {
  const { page } = await launch();
  await openView(page, 'Lessons');
  await button(page, /^3\. /).click();
  await page.getByLabel('Page', { exact: true }).selectOption({ index: 2 });
  await button(page, 'Continue').click();
  const word = page.getByRole('article').locator('[data-term="primal 0"]').first();
  const mark = page.locator('g[data-term="primal 0"]');
  const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  expect(await colourOf(word)).toBe(await colourOf(mark));
  await word.hover();
  await expect(mark).toHaveAttribute('data-pointed');
  await expect(page.locator('g[data-term="primal 1"]')).not.toHaveAttribute('data-pointed');
  await page.mouse.move(0, 0);
  await expect(word).not.toHaveAttribute('data-pointed');
  const { x, y } = await mark.boundingBox();
  await page.mouse.move(x + 20, y + 12);
  await expect(word).toHaveAttribute('data-pointed');
});
