import { readFileSync } from 'node:fs';
import {
  button,
  drawingIn,
  expect,
  goTo,
  press,
  screen,
  setLayers,
  test,
} from './support/fixtures.ts';

/** Eight vertices and twelve arrivals: large enough for a second buffer. */
const EDGES = Array.from({ length: 48 }, (_, edge) => {
  const arrival = Math.floor(edge / 4);
  const vertex = 'abcdefgh'[(3 * arrival + (edge % 4)) % 8];
  return `${vertex},v${arrival + 1},${100 + ((edge * 37) % 101)}`;
});
const CSV = ['offline,online,weight', ...EDGES].join('\n');

const stage = (page) => page.getByRole('region', { name: 'Lanes and graph' });
const behind = (page) => stage(page).locator('.offstage svg.figure');

/** Waits until the next step is drawn, in the figure and so on the stage. */
async function untilReady(page) {
  await screen(page);
  await expect(page.locator('[data-part=figure] .offstage svg.figure')).toHaveCount(1);
  await screen(page);
}

test('a step shows the stage that was painted ahead, and redraws none of it', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch(scratch('eight.csv', CSV));
  await goTo(page, 30);
  for (let tick = 31; tick <= 36; tick++) {
    await untilReady(page);
    const ready = await behind(page).evaluateHandle((svg) => {
      const changes = [];
      new MutationObserver((records) =>
        changes.push(...records.map(({ attributeName, type }) => attributeName ?? type)),
      ).observe(svg, { subtree: true, childList: true, characterData: true, attributes: true });
      return { svg, changes };
    });
    await press(page, 'ArrowRight', tick);
    await screen(page);
    expect(await drawingIn(stage(page)).evaluate((svg, ready) => svg === ready.svg, ready)).toBe(
      true,
    );
    const changes = await ready.evaluate(({ changes }) => changes);
    expect(changes.filter((name) => name !== 'tabindex')).toEqual([]);
  }
});

test('a step, a step back and a jump all show the same screen', async ({ launch, scratch }) => {
  const { page } = await launch(scratch('eight.csv', CSV));
  await goTo(page, 30);
  const stepped = new Map();
  for (let tick = 31; tick <= 37; tick++) {
    await untilReady(page);
    await press(page, 'ArrowRight', tick);
    stepped.set(tick, await screen(page));
  }
  for (let tick = 36; tick >= 31; tick--) {
    await press(page, 'ArrowLeft', tick);
    expect(await screen(page)).toEqual(stepped.get(tick));
  }
  for (const tick of [35, 32, 37, 34, 31, 36, 33]) {
    await goTo(page, tick);
    expect(await screen(page)).toEqual(stepped.get(tick));
  }
});

test('a stage that was painted for other coins or layers is never shown', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch(scratch('eight.csv', CSV));
  await goTo(page, 46);
  await untilReady(page);
  await setLayers(page, { 'Win sequences': false });
  await button(page, 'New coins').click();
  await expect(button(page, /^Undo: /)).toBeEnabled();
  await press(page, 'ArrowRight', 47);
  const stepped = await screen(page);
  await goTo(page, 3);
  await untilReady(page);
  await goTo(page, 47);
  expect(await screen(page)).toEqual(stepped);
});

test('the stage behind reaches no reader, pointer, Tab key, text or saved figure', async ({
  launch,
  scratch,
}) => {
  const lab = await launch(scratch('eight.csv', CSV));
  const { page } = lab;
  // Each buffer takes a turn behind. Nothing is held until the first match.
  for (const [from, steps] of [
    [4, 0],
    [3, 1],
  ]) {
    await goTo(page, from);
    await untilReady(page);
    if (steps) await press(page, 'ArrowRight', 4);
    await expect(behind(page)).toContainText('holds');
    expect(await stage(page).ariaSnapshot()).not.toContain('holds');
    await expect(stage(page).locator('.offstage [tabindex="0"]')).toHaveCount(0);
    await expect(drawingIn(stage(page)).locator('[tabindex="0"]')).toHaveCount(4);

    const caught = await behind(page).evaluate((svg) =>
      [...svg.querySelectorAll('text')].filter((text) => {
        const { x, y, width, height } = text.getBoundingClientRect();
        return svg.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      }),
    );
    expect(caught).toEqual([]);

    await lab.receiving(scratch(`${steps}.svg`), () =>
      button(page, /^Lanes and graph.*save as SVG/).evaluate((saver) => saver.click()),
    );
    const saved = readFileSync(scratch(`${steps}.svg`), 'utf8');
    expect(saved).toContain('Win sequence');
    expect(saved).not.toContain('holds');
  }
  await button(page, /^Lanes and graph.*as text/).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('on offer');
  await expect(page.getByRole('dialog')).not.toContainText('heaviest match');
});

test('a band keeps the focus, in sight, while the reader steps', async ({ launch, scratch }) => {
  const { page } = await launch(scratch('eight.csv', CSV));
  await goTo(page, 30);
  await drawingIn(stage(page)).locator('[tabindex="0"]').first().focus();
  await untilReady(page);
  await press(page, 'ArrowRight', 31);
  await expect(drawingIn(stage(page)).locator(':focus')).toHaveCount(1);
});

test('a round fades in once, when it is shown', async ({ launch, scratch }) => {
  const { page } = await launch(scratch('eight.csv', CSV));
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const fades = (svg) => svg.getAnimations({ subtree: true }).map(({ playState }) => playState);
  await goTo(page, 33);
  await untilReady(page);
  expect(new Set(await behind(page).evaluate(fades))).toEqual(new Set(['paused']));
  await press(page, 'ArrowRight', 34);
  await expect.poll(() => drawingIn(stage(page)).evaluate(fades)).toEqual([]);
  await untilReady(page);
  expect(await behind(page).evaluate(fades)).toEqual([]);
});

test('no stage waits behind while a presenter hides the answers', async ({ launch, scratch }) => {
  const { page } = await launch(scratch('eight.csv', CSV));
  await page.keyboard.press('p');
  await expect(behind(page)).toHaveCount(1);
  await setLayers(page, { 'Hide the answers': true });
  await expect(behind(page)).toHaveCount(0);
});
