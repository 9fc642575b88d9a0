import { execFileSync } from 'node:child_process';
import { button, expect, goTo, openView, setLayers, test, timeline } from './support/fixtures.ts';

test('a rung of the ladder opens in the lab, and the way back leads to the lesson', async ({
  launch,
}) => {
  const { page } = await launch();
  await openView(page, 'Lessons');
  await button(page, /^12\. /).click();
  await expect(page.getByRole('button', { name: /^Open .* in the lab$/ })).toHaveCount(10, {
    timeout: 60_000,
  });

  await button(page, 'Open Tracked, m = 24 in the lab').click();
  await expect(timeline(page)).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('0.5513');

  await button(page, /Back to the lesson/).click();
  await button(page, 'Open Ranking in the lab').press('Enter');
  await button(page, 'Run').click();
  await expect(page.getByRole('rowheader', { name: /Ranking/ })).toBeVisible();

  await openView(page, 'Step');
  await button(page, /Back to the lesson/).click();
  await button(page, 'Open Flags in the lab').click();
  await button(page, 'Run').click();
  await expect(page.getByRole('row', { name: /Flags/ })).toContainText(/0\.5194.*= 3\.246/s);
});

test('a tracked level shows its charge, and the inequality for its side of the weight', async ({
  launch,
  scratch,
}) => {
  const session = scratch('gap.ocslab');
  const run = ['run', 'examples/gap.json', '--algorithm', 'tracked', '--save', session];
  execFileSync(process.execPath, ['bin/ocs-lab.js', ...run], { stdio: 'ignore' });
  const { page } = await launch(session);
  const figure = page.locator('[data-part=figure]');
  await goTo(page, 6);
  await expect(figure).toContainText(/y falls [\d.]+\s+≥\s+α\(w\) falls/);
  await expect(figure.locator('[data-term=mass] [data-tip]').first()).toBeVisible();

  await goTo(page, 12);
  await page.getByRole('slider', { name: 'Weight level' }).fill('6.5');
  await expect(figure).toContainText(/refund [\d.]+\s+≥\s+luck spent/);
  await expect(figure).toContainText('luck kept');
  await button(page, 'Why this works').click();
  await expect(page.getByRole('main')).toContainText('has not been peer reviewed');
});

test('the clocks race, say whose claim they are, and keep their points from an adversary', async ({
  launch,
}) => {
  const { page } = await launch('examples/first-run.json');
  await page.getByTitle('Algorithm and parameters').click();
  await page.getByRole('radio', { name: /Clocks/ }).check();
  await expect(page.getByRole('dialog')).toContainText(/not yet peer reviewed.*not checked/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toContainText(/0\.5563\s+claimed/);

  await goTo(page, 8);
  const figure = page.locator('[data-part=figure]');
  await expect(figure).toContainText(/wait.*rank.*clock.*the first/s);
  const points = page.locator('[data-lane] [data-term=point]');
  await expect(points).toHaveCount(3);
  await setLayers(page, { 'Hide the coins': true });
  await expect(points).toHaveCount(0);
  await expect(figure).not.toContainText('the first');
});

test('the flag selector plays pairs, and refuses shares', async ({ launch }) => {
  const { page } = await launch();
  await openView(page, 'Selector');
  await page.getByRole('combobox', { name: 'Selector' }).selectOption('flags');
  await expect(page.getByRole('region', { name: 'This round' })).toContainText(
    'A fair coin probes',
  );
  await expect(page.getByRole('region', { name: 'Never-win rate' })).toContainText(
    /Within the bound.*restated from memory/s,
  );
  await page.getByRole('combobox', { name: 'Sequence' }).selectOption('Vectors: a small gap');
  await expect(page.getByRole('alert')).toContainText('takes pairs');
});
