import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright';

const NAMES = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];

async function launchBundled(): Promise<Browser> {
  const { default: bundled, inflate } = await import('@sparticuz/chromium');
  const executablePath = await bundled.executablePath();
  const env = { ...process.env, FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return chromium.launch({ executablePath, env }).catch(async () => {
    // A bare machine lacks NSS, and the package carries a copy.
    const archive = new URL(
      '../../node_modules/@sparticuz/chromium/bin/al2023.tar.br',
      import.meta.url,
    );
    const libraries = join(await inflate(fileURLToPath(archive)), 'lib');
    return chromium.launch({ executablePath, env: { ...env, LD_LIBRARY_PATH: libraries } });
  });
}

/** An installed Chrome, Chromium or Edge, or else on Linux the Chromium that comes from npm. */
export async function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const candidates = [
    ...[chromium.executablePath(), ...onPath]
      .filter((path) => existsSync(path))
      .map((executablePath) => ({ executablePath })),
    { channel: 'chrome' },
    { channel: 'msedge' },
  ];
  for (const candidate of candidates) {
    const browser = await chromium.launch(candidate).catch(() => null);
    if (browser) return browser;
  }
  if (process.platform === 'linux') return launchBundled();
  throw new Error(
    'No Chrome, Chromium or Edge was found. Install one, or run "npx playwright install chromium".',
  );
}
