import { execFileSync } from 'node:child_process';
import { button, expect, goTo, openView, test, timeline } from './support/fixtures.ts';

test('a rung of the ladder opens in the lab, and the way back leads to the lesson', async ({
  launch,
}) => {
  const { page } = await launch();
  await openView(page, 'Lessons');
  await button(page, /^8\. /).click();
  await expect(page.getByRole('button', { name: /^Open .* in the lab$/ })).toHaveCount(10);

  await button(page, 'Open Tracked, m = 24 in the lab').click();
  await expect(timeline(page)).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('0.5513');

  await button(page, /Back to the lesson/).click();
  await button(page, 'Open Ranking in the lab').press('Enter');
  await button(page, 'Run').click();
  await expect(page.getByRole('rowheader', { name: /Ranking/ })).toBeVisible();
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
