// Regenerates docs/images from the real desktop app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchDesktop, openTour } from '../e2e/support/hosts.ts';
import { homeworkPicture } from './homework-picture.ts';

const home = mkdtempSync(join(tmpdir(), 'ocs-lab-'));
const lab = await launchDesktop(home);
const { page } = lab;

const click = (name: string | RegExp): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

async function shoot(name: string): Promise<void> {
  await page.evaluate('document.activeElement.blur()');
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

try {
  await lab.resize(1440, 900);
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  await click('Skip to the lab');
  await page.getByRole('slider', { name: 'Timeline' }).fill('18');
  await shoot('step');

  await openTour(page);
  await homeworkPicture(lab, home, 'docs/images/homework.png');
  await lab.resize(1440, 900);
  await click('‹ Lessons');
  await click(/^7\. /);
  await page.getByLabel('Page', { exact: true }).selectOption({ index: 5 });
  await page.waitForTimeout(500);
  await page.keyboard.press('PageDown');
  await shoot('lesson');

  await click('Instance');
  await click('Examples…');
  await click(/^The triangle/);
  await page.getByRole('slider', { name: 'Timeline' }).waitFor();
  await click('Experiments');
  await click('Run');
  await page.getByText('Trials as CSV').waitFor();
  await shoot('experiment');

  await click('Instance');
  await click('Examples…');
  await page.getByLabel('Offline', { exact: true }).fill('14');
  await page.getByLabel('Arrivals', { exact: true }).fill('28');
  await page.keyboard.press('Tab');
  await click('Generate');
  await page.getByRole('slider', { name: 'Timeline' }).waitFor();
  await click('Overview');
  await page.getByRole('rowheader').first().waitFor();
  await shoot('overview');
} finally {
  await lab.quit();
  rmSync(home, { recursive: true });
}
