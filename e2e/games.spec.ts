import {
  button,
  expect,
  fileMenu,
  goTo,
  moreMenu,
  openView,
  press,
  test,
  timeline,
} from './support/fixtures.ts';

const AS_IT_OPENS = { staysWhereItOpens: true };
const heading = (page, name) => page.getByRole('heading', { name });

const SEARCH = { timeout: 60_000 };

test('the first launch is a game that leads to lesson 1, where the next launch opens', async ({
  launch,
}) => {
  let { page } = await launch(undefined, AS_IT_OPENS);
  const main = page.getByRole('main');
  await button(page, 'Partner b').click();
  await expect(main).toContainText('arrival 2 can go only with b');
  await button(page, 'Choose again').click();
  await expect(button(page, 'Match it to a')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Trapped: 1 of 2')).toBeVisible();
  await expect(main).toContainText('arrival 2 can go only with a');
  for (const [move, outcome] of [
    ['Try a coin', 'does not see the coin'],
    ['Toss the coin', '75%'],
    ['Is that enough?', 'Independent coins are not enough'],
    ['Make the draws', /[4-8] of 8 matched/],
    ['What does better?', 'Coins that remember'],
    ['Make the linked draws', /of 8 matched[^]*64\.1% was one small trap[^]*53\.68% is a floor/],
  ]) {
    await expect(button(page, move)).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(main).toContainText(outcome);
  }
  await button(page, 'Begin lesson 1').click();
  await page.getByLabel('Page', { exact: true }).selectOption({ index: 1 });
  await expect(heading(page, 'Free disposal')).toBeVisible();

  ({ page } = await launch(undefined, AS_IT_OPENS));
  await expect(page.getByLabel('Page', { exact: true })).toHaveValue('1');
  await openView(page, 'Instance');
  await expect(button(page, 'Examples…')).toBeVisible();
  ({ page } = await launch(undefined, AS_IT_OPENS));
  await button(page, 'Examples…').click();
  await button(page, /^The opening game/).click();
  await button(page, 'Skip to the lab').click();
  await expect(timeline(page)).toHaveAttribute('max', '30');
});

test('a first launch with a file shows the file', async ({ launch }) => {
  const { page } = await launch('examples/greedy-half.json', AS_IT_OPENS);
  await expect(timeline(page)).toHaveAttribute('max', '12');
  await fileMenu(page, 'Examples…');
  await button(page, /^The opening game/).click();
  await button(page, 'Close').click();
  await expect(timeline(page)).toHaveAttribute('max', '12');
});

test('the adversary drags, takes a hint, and keeps its best across a restart', async ({
  launch,
}) => {
  let { page } = await launch();
  const ratio = (name) => page.locator(`[data-ratio=${name}]`);
  await goTo(page, 24);
  await moreMenu(page, 'Make up the next arrival');
  await page.getByRole('slider', { name: 'Drag the weight of d' }).fill('9');
  await expect(page.getByLabel('Weight to d')).toHaveValue('9');
  await expect(page.getByRole('row').filter({ has: page.getByLabel('Weight to d') })).toContainText(
    '100%',
  );
  const dragged = await ratio('primal').innerText();
  await button(page, 'Hint').click();
  await expect(ratio('primal')).not.toHaveText(dragged, SEARCH);
  const [before, after] = (await ratio('primal').innerText()).match(/[\d.]+/g);
  const [promised] = (await page.getByText(/P\/OPT falls to/).innerText()).match(/0\.\d+/);
  expect(Number(promised)).toBeLessThan(Number(before));
  await button(page, 'Send it in').click();
  await expect(timeline(page)).toHaveValue('30');
  await expect(ratio('primal')).toHaveText(after);
  await expect(ratio('best')).toHaveText(after);

  ({ page } = await launch());
  await button(page, /^Undo: add/).click();
  await moreMenu(page, 'Make up the next arrival');
  await expect(ratio('best')).toHaveText(after);
});

test('early on, a hint is bait, and says where the hints lead', async ({ launch }) => {
  const { page } = await launch();
  await moreMenu(page, 'Make up the next arrival');
  await button(page, 'Hint').click();
  await expect(page.getByText(/take 3 more hints, and P\/OPT falls to 0\.57/)).toBeVisible(SEARCH);
  await expect(button(page, 'Send it in')).toBeEnabled();
});

test('a run ends on a summary that fits, and leads on', async ({ launch }) => {
  const lab = await launch();
  const { page } = lab;
  await lab.resize(1024, 640);
  await press(page, 'End', 42);
  const summary = page.getByRole('group', { name: 'Summary of the run' });
  await expect(summary).toContainText('Greedy gets 100% of OPT here');
  await expect(page.getByRole('region', { name: 'Ledger' })).toBeInViewport({ ratio: 1 });
  const side = page.locator('.side');
  expect(
    await side.evaluate((box) => [
      box.scrollWidth - box.clientWidth,
      box.scrollHeight - box.clientHeight,
    ]),
  ).toEqual([0, 0]);
  await button(page, 'See greedy trapped').click();
  await expect(summary).toBeHidden();
  await page.keyboard.press('End');
  await expect(summary).toContainText('Greedy gets 50% of OPT here');
});
