import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { SessionFile } from '../../db/session-file.ts';
import { reference } from '../engine/testing/instances.ts';
import { openLab, scratchFolder, workingFile } from '../lab/testing/lab.ts';
import { DEFAULT_COMPARISON } from '../../shared/run/algorithms.ts';
import { range } from '../../shared/basics/arrays.ts';

const TOUR = resolve('examples/tour.json');
const RELEASED = resolve('fixtures/sessions/format-1.ocslab');
const LAUNCHER = resolve('bin/ocs-lab.js');

function inFolder() {
  const cwd = scratchFolder();
  const env = { ...process.env, OCS_LAB_HOME: join(cwd, 'home') };
  const cli = (...words) =>
    spawnSync(process.execPath, [LAUNCHER, ...words], { cwd, env, encoding: 'utf8' });
  return { cwd, cli, json: (...words) => JSON.parse(cli(...words, '--json').stdout) };
}

test('run prints the contract’s fields, and show and export give them back from the file', () => {
  const { cwd, cli, json } = inFolder();
  const run = json('run', TOUR);
  const last = reference('tour').expected.steps.at(-1);
  expect(run).toMatchObject({
    instance: { offline: 4, online: 7, edges: 19 },
    algorithm: 'multiway',
    seed: 1,
    optimum: 27,
    primal: expect.closeTo(last.primal, 9),
    dual: expect.closeTo(last.dual, 9),
  });
  expect(run.steps[6]).toMatchObject({
    online: 'v7',
    p: { c: 1 },
    contenders: [{ id: 'c', multiplicity: 6, strength: null }],
    winner: 'c',
    value: run.value,
  });
  expect(json('run', TOUR, '--save', 'tour.ocslab')).toEqual(run);
  expect(json('show', 'tour.ocslab')).toEqual(run);
  expect(cli('show', 'tour.ocslab').stdout).toMatch(/^P +21\.618488/m);

  cli('export', 'tour.ocslab', 'run.json');
  cli('export', 'tour.ocslab', 'run.csv');
  cli('export', 'tour.ocslab', 'instance.csv', '--instance');
  expect(JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8'))).toEqual(run);
  expect(readFileSync(join(cwd, 'run.csv'), 'utf8')).toMatch(/\r\n7,v7,c,8,/);
  expect(json('run', 'instance.csv')).toEqual(run);

  expect(cli('run', TOUR, '--seed', '2', '--save', 'tour.ocslab')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--force/),
  });
  expect(json('run', TOUR, '--seed', '2', '--save', 'tour.ocslab', '--force').seed).toBe(2);
});

test('export replaces an earlier export, but an instance only when forced', () => {
  const { cwd, cli, json } = inFolder();
  cli('run', TOUR, '--save', 'tour.ocslab');
  cli('export', 'tour.ocslab', 'out.csv', '--instance');
  expect(cli('export', 'tour.ocslab', 'out.csv').stderr).toMatch(/holds an instance.*--force/);
  expect(json('run', 'out.csv').optimum).toBe(27);
  writeFileSync(join(cwd, 'mine.json'), '{"offline": [], "online": [], "about": "mine"}');
  expect(cli('export', 'tour.ocslab', 'mine.json', '--instance').status).toBe(0);
  expect(cli('export', 'tour.ocslab', 'out.csv', '--force').status).toBe(0);
  expect(cli('export', 'tour.ocslab', 'out.csv').status).toBe(0);
});

test.each([
  ['bids.csv', 'offline,online,weight\na,x,1\nb,x,oops\n', []],
  ['bids.json', '{"offline": ["a"], "online": [', []],
  ['index.html', '<!doctype html>\n<title>My course</title>', []],
])('export leaves %s holding %j alone, given %j', (name, text, flags) => {
  const { cwd, cli } = inFolder();
  writeFileSync(join(cwd, name), text);
  expect(cli('export', RELEASED, name, ...flags)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not an earlier export.*--force/),
  });
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});

test.each([
  ['out.csv'],
  ['out.json'],
  ['out.html'],
  ['out.csv', '--instance'],
  ['out.json', '--instance'],
])('export to %s %s replaces an empty file, and then itself', (...words) => {
  const { cwd, cli } = inFolder();
  writeFileSync(join(cwd, words[0]), '');
  expect(range(2).map(() => cli('export', RELEASED, ...words).status)).toEqual([0, 0]);
});

test.each([0, 3])('a run cut short after %i steps says so in every output', (steps) => {
  const { cwd, cli, json } = inFolder();
  expect(json('run', TOUR, '--save', 'short.ocslab').complete).toBe(true);
  SessionFile.open(join(cwd, 'short.ocslab')).use((file) => file.steps.dropFrom(steps));
  const caveat = `cut short after ${steps} of 7 arrivals`;
  expect(json('show', 'short.ocslab')).toMatchObject({
    complete: false,
    optimum: 27,
    steps: { length: steps },
  });
  const { stdout } = cli('show', 'short.ocslab');
  expect(stdout).toContain(caveat);
  expect(stdout).toMatch(/^OPT +27 /m);
  const exported = (name) => {
    expect(cli('export', 'short.ocslab', name).stderr).toContain(caveat);
    return readFileSync(join(cwd, name), 'utf8');
  };
  expect(JSON.parse(exported('out.json')).complete).toBe(false);
  expect(exported('out.html').includes(caveat)).toBe(true);
  expect(exported('out.csv')).toMatch(
    new RegExp(`,optimum,incomplete\r\n(.*,${caveat}\r\n){${steps}}$`),
  );
});

test('--force does not replace a session that a lab has open', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const before = await lab.ask('snapshot');
  expect(
    inFolder().cli('run', TOUR, '--save', workingFile(folder, before.session), '--force'),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/is open in the lab/),
  });
  const { frame } = await lab.edit({ kind: 'settings', settings: { seed: 5 } });
  await lab.close();
  expect((await openLab(folder).ask('snapshot')).frame).toEqual(frame);
});

test('the log of a killed session is not applied to the file that replaces it', () => {
  const { cwd, json } = inFolder();
  for (const suffix of ['', '-wal'])
    copyFileSync(
      `fixtures/sessions/format-1-killed.ocslab${suffix}`,
      join(cwd, `old.ocslab${suffix}`),
    );
  const run = json('run', TOUR, '--seed', '77');
  expect(json('run', TOUR, '--seed', '77', '--save', 'old.ocslab', '--force')).toEqual(run);
  expect(readdirSync(cwd)).toEqual(['old.ocslab']);
});

describe.skipIf(process.platform === 'win32')('a signal leaves no temporary file', () => {
  const LONG = range(40_000).map((edge) => `u${(edge * 7) % 997},v${edge >> 2},${1 + (edge % 9)}`);

  async function interrupt(cwd, words, signal) {
    const before = readdirSync(cwd);
    const child = spawn(process.execPath, [LAUNCHER, ...words], {
      cwd,
      env: { ...process.env, TMPDIR: cwd, NODE_DISABLE_COMPILE_CACHE: '1' },
    });
    const exited = once(child, 'exit');
    const isWriting = () =>
      words[0] === 'show'
        ? child.stdout.readableLength > 0
        : readdirSync(cwd).some((name) => name.endsWith('.tmp'));
    while (!isWriting() && child.exitCode === null) await setTimeout(1);
    child.kill(signal);
    expect(await exited).toEqual([null, signal]);
    expect(readdirSync(cwd)).toEqual(before);
  }

  test('in run --save, export or show', async () => {
    const { cwd, cli } = inFolder();
    writeFileSync(join(cwd, 'long.csv'), LONG.join('\n'));
    const run = ['run', 'long.csv', '--algorithm', 'greedy', '--save', 'long.ocslab'];
    await interrupt(cwd, run, 'SIGINT');
    cli(...run);
    await interrupt(cwd, ['export', 'long.ocslab', 'long.json'], 'SIGTERM');
    await interrupt(cwd, ['show', 'long.ocslab', '--json'], 'SIGHUP');
  });
});

test('--columns picks the sides and the weight', () => {
  const { cwd, json } = inFolder();
  writeFileSync(join(cwd, 'wide.csv'), 'x,a,2,7\nx,b,3,8\n');
  expect(json('run', 'wide.csv', '--columns', '2,1,4')).toMatchObject({
    instance: { offline: 2, online: 1 },
    optimum: 8,
  });
});

test('a label such as __proto__ is an ordinary key, and notices stay off standard output', () => {
  const { cwd, cli } = inFolder();
  writeFileSync(join(cwd, 'odd.csv'), '__proto__,x,2\n');
  const { stdout, stderr } = cli('run', 'odd.csv', '--json');
  expect(Object.keys(JSON.parse(stdout).steps[0].p)).toEqual(['__proto__']);
  expect(stderr).toMatch(/Read as an edge list/);
});

test.each([
  [['run', 'missing.csv'], 1, /no such file/],
  [['run', '.'], 1, /is a folder/],
  [['show', TOUR], 1, /not an OCS Lab session/],
  [['serve', 'missing.csv', '--no-open'], 1, /no such file/],
  [['run'], 2, /missing required argument/],
  [['run', TOUR, '--m', '1'], 2, /m must be/],
  [['run', TOUR, '--p', 'half'], 2, /p must be/],
  [['run', TOUR, '--algorithm', 'best'], 2, /multiway/],
  [['export', 'x.ocslab', 'x.pdf'], 2, /must end in/],
  [['frobnicate'], 2, /unknown command/],
])('%j exits %i with one line', (words, status, message) => {
  const result = inFolder().cli(...words);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr.trim().split('\n')).toHaveLength(1);
});

// A limit on file size makes the system refuse writes as a full disk does.
test.skipIf(process.platform === 'win32')(
  'a full disk gets a message, and the old file stays',
  () => {
    const { cwd } = inFolder();
    writeFileSync(join(cwd, 'old.ocslab'), 'old');
    const command = [process.execPath, LAUNCHER, 'run', TOUR, '--save', 'old.ocslab', '--force'];
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 20; exec "$@"', 'sh', ...command],
      { cwd, encoding: 'utf8' },
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^Could not save old.ocslab: the disk is full/),
    ]);
    expect(readdirSync(cwd)).toEqual(['old.ocslab']);
    expect(readFileSync(join(cwd, 'old.ocslab'), 'utf8')).toBe('old');
  },
);

test('simulate depends on the seed, and not on the threads', () => {
  const { json } = inFolder();
  const simulate = (seed, threads) =>
    json('simulate', TOUR, '--trials', '60000', '--seed', seed, '--threads', threads);
  const alone = simulate('4', '1');
  expect(alone).toMatchObject({ optimum: 27, trials: 60_000 });
  expect(alone.results.map(({ algorithm, mean, primal }) => [algorithm, mean >= primal])).toEqual(
    DEFAULT_COMPARISON.map((name) => [name, true]),
  );
  expect(simulate('4', '3')).toEqual(alone);
  expect(simulate('5', '1').results[0].mean).not.toBe(alone.results[0].mean);
});

test('simulate runs the named algorithms in their order, each with its own m and p', () => {
  const { cli, json } = inFolder();
  const words = ['simulate', TOUR, '--trials', '200', '--algorithms'];
  const { m, p, results } = json(...words, 'ranking,tracked,multiway,balance');
  expect({ m, p }).toEqual({ m: 6, p: 0.48 });
  expect(results).toMatchObject([
    { algorithm: 'ranking', certified: false, primal: null },
    { algorithm: 'tracked', certified: true, gamma: expect.closeTo(0.5513, 4), m: 24, p: 0.17 },
    { algorithm: 'multiway', certified: true },
    { algorithm: 'balance', certified: false },
  ]);
  expect(results[2]).toEqual(json('simulate', TOUR, '--trials', '200').results[0]);

  const { stdout } = cli(...words, 'tracked,balance', '--m', '12', '--p', '0.3');
  expect(stdout).toMatch(/^Tracked .*m = 12, p = 0\.3$/m);
  expect(stdout).toMatch(/Balance has no guarantee here[^]*Farhadi.*not been peer reviewed/);
});

test.each([
  ['multiway,best', /no algorithm called “best”\. Choose from multiway/],
  ['greedy,forest,greedy', /“greedy” is named more than once/],
  [',', /at least one algorithm/],
])('simulate refuses --algorithms %s', (names, message) => {
  expect(inFolder().cli('simulate', TOUR, '--algorithms', names)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['tracked', { m: 24, p: 0.17, gamma: expect.closeTo(0.5513, 4), certified: true }],
  ['forest', { gamma: expect.closeTo(0.5128, 4), certified: true }],
  ['balance', { gamma: expect.closeTo(0.593608, 6), certified: false }],
  [
    'clocks',
    { gamma: expect.closeTo(0.556297869496, 9), standing: expect.stringMatching(/claim/) },
  ],
])('run --algorithm %s has the usual JSON, and is saved and exported', (algorithm, expected) => {
  const { cwd, cli, json } = inFolder();
  const fieldsOf = (run) => [run, run.steps[0], run.steps[0].contenders[0]].map(Object.keys);
  const run = json('run', TOUR, '--algorithm', algorithm, '--save', 'run.ocslab');
  expect(run).toMatchObject({ algorithm, ...expected });
  const usual = fieldsOf(json('run', TOUR));
  expect(fieldsOf(run)).toEqual(usual.map((fields) => expect.arrayContaining(fields)));

  for (const name of ['run.json', 'run.csv', 'run.html'])
    expect(cli('export', 'run.ocslab', name).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8'))).toEqual(run);
});

test('certify exits 0 either way, and an uncertified run says that it is no guarantee', () => {
  const { cli, json } = inFolder();
  expect(json('certify')).toMatchObject({
    certified: true,
    gamma: expect.closeTo(0.536833592949, 11),
    F: expect.objectContaining({ length: 11 }),
  });
  for (const words of [['certify'], ['run', TOUR], ['simulate', TOUR, '--trials', '10']]) {
    expect(cli(...words, '--m', '7', '--p', '0.44')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no guarantee: (14) fails'),
    });
  }
});

test('certify proves the tracked analysis, says what it rests on, and can fail', () => {
  const { cli, json } = inFolder();
  const tracked = ['certify', '--algorithm', 'tracked'];
  const { conditions, ...certificate } = json(...tracked);
  expect(certificate).toMatchObject({ m: 24, p: 0.17, certified: true, hasTournament: true });
  expect(certificate.gammaBounds.lower).toMatch(/^0\.55130386459/);
  expect(conditions.map(({ name, exact }) => [name, exact])).toEqual([
    ...['(H1)', '(H2)', '(H3)'].map((name) => [name, true]),
    ...range(23).map((index) => [`(26) at r = ${index + 1}`, undefined]),
  ]);
  const { status, stdout } = cli(...tracked, '--m', '6', '--p', '0.06');
  expect(status).toBe(0);
  expect(stdout).toMatch(/no guarantee: \(H2\) fails.*Farhadi and Hajiaghayi.*not peer reviewed/s);
  expect(cli('certify', '--algorithm', 'greedy').status).toBe(2);
});

test('a session too large for one page is refused', () => {
  const { cwd, cli } = inFolder();
  writeFileSync(
    join(cwd, 'long.csv'),
    range(10_001)
      .map((arrival) => `a,v${arrival},1`)
      .join('\n'),
  );
  cli('run', 'long.csv', '--algorithm', 'greedy', '--save', 'long.ocslab');
  expect(cli('export', 'long.ocslab', 'long.html')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/too large for one page.*10,001 arrivals/),
  });
});
