import { defineConfig } from 'playwright/test';

const ELSEWHERE = ['shipping/*', 'systems/*'];
/** What Electron does in its own way: its window, menu, dialogs, keys and files. */
const OF_THE_DESKTOP = /desktop\.spec\.ts|@desktop/;

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/setup.ts',
  // Generous, because nothing is retried and a busy machine is no fault.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'browser', testIgnore: [...ELSEWHERE, 'desktop.spec.ts'] },
    { name: 'desktop', testIgnore: ELSEWHERE, grep: OF_THE_DESKTOP },
    {
      name: 'desktop-rest',
      testIgnore: [...ELSEWHERE, 'course.spec.ts', 'library.spec.ts'],
      grepInvert: [OF_THE_DESKTOP, /@browser/],
    },
    { name: 'shipping', testMatch: 'shipping/*.spec.ts', timeout: 900_000 },
    { name: 'systems', testMatch: 'systems/*.spec.ts', timeout: 300_000 },
  ],
});
