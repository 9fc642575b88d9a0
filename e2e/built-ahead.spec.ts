import { readFileSync } from 'node:fs';
import { button, expect, goTo, press, test } from './support/fixtures.ts';

const phase = (page) => page.getByRole('region', { name: 'This phase' });
const ahead = (page) => phase(page).locator('.offstage svg.figure');

test('the next figure is built before its key, and that very drawing is then shown', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 24);
  for (let tick = 25; tick <= 30; tick++) {
    await expect(ahead(page).locator('[data-seen]')).toHaveCount(0);
    await expect(ahead(page).locator('text').first()).toBeAttached();
    await ahead(page).evaluate(
      (svg, tick) => (svg.querySelector('text').dataset.seen = tick),
      tick,
    );
    await press(page, 'ArrowRight', tick);
    await expect(page.locator(`[data-seen="${tick}"]`)).toBeVisible();
    await expect(page.locator(`[data-seen="${tick - 1}"]`)).toHaveCount(0);
  }
});

test('what is built ahead reaches no reader, Tab key, text or saved figure', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await goTo(page, 25);
  await expect(ahead(page)).toContainText('after taking a share');

  expect(await phase(page).innerText()).not.toContain('after taking a share');
  expect(await phase(page).ariaSnapshot()).not.toMatch(/Water level|Pour|Claimed/);
  await button(page, /^Arrive.*as text/).focus();
  await page.keyboard.press('Shift+Tab');
  await expect(page.locator('.offstage :focus')).toHaveCount(0);

  await lab.receiving(scratch('arrive.svg'), () =>
    button(page, /^Arrive.*save as SVG/).evaluate((saver) => saver.click()),
  );
  const saved = readFileSync(scratch('arrive.svg'), 'utf8');
  expect(saved).toContain('needs');
  expect(saved).not.toContain('after taking a share');

  await button(page, /^Arrive.*as text/).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('a, weight 7');
  await expect(page.getByRole('dialog')).not.toContainText('opening offer');
});

test('a figure that was built ahead moves only once it is shown', async ({ launch }) => {
  const { page } = await launch();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await goTo(page, 14);
  await expect(ahead(page).locator('.dart')).toHaveCount(6);
  const falls = await ahead(page).evaluateHandle((svg) =>
    [...svg.querySelectorAll('.dart')].flatMap((dart) => dart.getAnimations()),
  );
  const each = (field) => falls.evaluate((all, field) => all.map((fall) => fall[field]), field);
  await expect.poll(() => each('pending')).toEqual(Array(6).fill(false));
  expect(await each('playState')).toEqual(Array(6).fill('paused'));
  expect(await each('currentTime')).toEqual(Array(6).fill(0));
  await press(page, 'ArrowRight', 15);
  await expect.poll(() => each('playState')).toEqual(Array(6).fill('finished'));
});

test('a slider that leaves with its phase does not keep the keys', async ({ launch }) => {
  const { page } = await launch();
  await goTo(page, 26);
  const pour = page.getByRole('slider', { name: 'Pour' });
  await pour.focus();
  // As when the run plays on: the position changes, and the focus is not moved.
  await button(page, 'Sample').evaluate((phase) => phase.click());
  await expect(pour).toBeHidden();
  await press(page, 'ArrowRight', 28);
});
