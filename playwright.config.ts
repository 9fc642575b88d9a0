import { defineConfig } from 'playwright/test';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/setup.ts',
  timeout: 120_000,
  expect: { timeout: 10_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A busy machine can miss a deadline. A test that passes on its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  projects: [
    { name: 'desktop', testIgnore: ['shipping/*', 'systems/*', 'library.spec.ts'] },
    { name: 'browser', testIgnore: ['shipping/*', 'systems/*', 'desktop.spec.ts'] },
    { name: 'shipping', testMatch: 'shipping/*.spec.ts', timeout: 900_000 },
    { name: 'systems', testMatch: 'systems/*.spec.ts', timeout: 300_000 },
  ],
});
