// Regenerates docs/images from the real desktop app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchDesktop } from '../e2e/support/hosts.ts';

const home = mkdtempSync(join(tmpdir(), 'ocs-lab-'));
const lab = await launchDesktop(home);
const { page } = lab;

async function shoot(name: string): Promise<void> {
  await page.evaluate('document.activeElement.blur()');
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

try {
  await lab.resize(1440, 900);
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  await page.getByRole('slider', { name: 'Timeline' }).fill('26');
  await shoot('step');
} finally {
  await lab.quit();
  rmSync(home, { recursive: true });
}
