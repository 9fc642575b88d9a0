import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, press, test, timeline } from '../support/fixtures.ts';
import { skipOpening } from '../support/hosts.ts';
import { userEnvironment } from '../support/processes.ts';

const env = userEnvironment();
const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'a tarball': (scratch) =>
    scratch(
      run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch(''))
        .trim()
        .split('\n')
        .at(-1),
    ),
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
};

const STUDY = `
import { certify, createMatcher, type Selector } from 'ocs-lab';

const coin: Selector = {
  name: 'coin',
  m: 2,
  F: (k) => 2 ** -k,
  create: (random) => (draws) => draws[random() < 0.5 ? 0 : 1],
};
const { winner } = createMatcher(['a'], { algorithm: coin }).arrive({ id: 1, weights: { a: 1 } });
console.log(winner, certify({ algorithm: coin }).gamma.toFixed(4), certify().gamma.toFixed(4));
// @ts-expect-error The types know the algorithms' names.
export const misspelt = () => createMatcher([], { algorithm: 'gredy' });
`;

test.describe.configure({ mode: 'serial' });

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`installed from ${name}, ocs-lab is imported, runs and opens the lab`, async ({
    scratch,
    chromium,
  }) => {
    const folder = scratch('user');
    mkdirSync(folder);
    scratch('user/package.json', '{}');
    run(folder, 'npm', 'install', sourceOf(scratch));
    scratch('user/study.mts', STUDY);
    const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
    run(
      folder,
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      ...strict,
      'study.mts',
    );
    // The user's own Node, which may be older than the one that the lab brings.
    expect(run(folder, 'node', 'study.mjs')).toBe('a 0.5000 0.5368\n');

    const command = scratch('user/node_modules/.bin/ocs-lab');
    expect(
      run(folder, command, 'run', resolve('examples/tour.json'), '--save', 'tour.ocslab'),
    ).toMatch(/^P +21\.618488/m);

    const lab = spawn(command, ['tour.ocslab'], {
      cwd: folder,
      env: { ...env, OCS_LAB_HOME: scratch('home') },
    });
    try {
      const [greeting] = await once(lab.stdout, 'data');
      const page = await (await chromium()).newPage();
      await page.goto(/http\S+/.exec(String(greeting))[0]);
      await skipOpening(page);
      await expect(timeline(page)).toBeVisible();
      await press(page, 'End', 42);
    } finally {
      lab.kill();
      await once(lab, 'exit');
    }
  });
}
