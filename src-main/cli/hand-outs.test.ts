import Sqlite from 'better-sqlite3';
import iconv from 'iconv-lite';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { buildLesson } from '../lab/lessons/build.ts';
import { LibraryKeeper } from '../lab/sessions/library-keeper.ts';
import { lessonOf, saved } from '../lab/testing/homework.ts';
import { openLab, scratchFolder } from '../lab/testing/lab.ts';
import { readHandOuts } from './hand-outs.ts';

const SOURCE = `# Pouring
## The fifth arrival
@at v5 arrive
@predict shares: Who gets a share?
@predict number {{beta}} within 0.05: How high is the level?
`;
const { version } = buildLesson('', SOURCE, true).lesson;

function desk() {
  const cwd = scratchFolder();
  const home = join(cwd, 'home');
  vi.stubEnv('OCS_LAB_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const handOut = (source, out = 'out.html', ...flags) => {
    writeFileSync(join(cwd, 'lesson.md'), source);
    return spawnSync(
      process.execPath,
      [resolve('bin/ocs-lab.js'), 'export', 'lesson.md', out, ...flags],
      {
        cwd,
        env: process.env,
        encoding: 'utf8',
      },
    );
  };
  return { cwd, home, library: join(home, 'library.sqlite'), handOut };
}

test('each text that is handed out is recorded once, the newest first', () => {
  const { home, handOut } = desk();
  expect(readHandOuts()).toEqual([]);
  expect(handOut(SOURCE, 'missing/out.html').status).toBe(1);
  expect(existsSync(home)).toBe(false);

  const longer = `${SOURCE}\nA last word.\n`;
  for (const source of [longer, SOURCE, longer])
    expect(handOut(source)).toMatchObject({ status: 0, stderr: 'Wrote out.html.\n' });
  expect(readHandOuts()).toEqual(
    [longer, SOURCE].map((source) => ({ version, source, handedAt: expect.any(Number) })),
  );
  expect(readdirSync(home)).toEqual(['library.sqlite', 'library.sqlite.spare']);
});

function changing(library, sql) {
  new LibraryKeeper(library, () => undefined).close();
  const database = new Sqlite(library).exec(sql);
  onTestFinished(() => void database.close());
}

test.each([
  ['locked', (library) => changing(library, 'BEGIN EXCLUSIVE'), /another program is using it/],
  ['out of reach', (library) => mkdirSync(library), /missing or read-only/],
  [
    'newer',
    (library) => changing(library, 'DROP TABLE handed_out; PRAGMA user_version = 999'),
    /no such table/,
  ],
])('a library that is %s costs one notice, and not the page', (_, spoil, cause) => {
  const { cwd, home, library, handOut } = desk();
  mkdirSync(home);
  spoil(library);
  const { status, stderr } = handOut(SOURCE);
  expect(status).toBe(0);
  expect(stderr.trim().split('\n')).toEqual(['Wrote out.html.', expect.stringMatching(cause)]);
  expect(existsSync(join(cwd, 'out.html'))).toBe(true);
  expect(readHandOuts()).toEqual([]);
});

test('a damaged library still gives its hand-outs, and the next one repairs it', () => {
  const { library, handOut } = desk();
  handOut(SOURCE);
  writeFileSync(library, 'x'.repeat(5000));
  expect(readHandOuts()).toMatchObject([{ source: SOURCE }]);
  expect(handOut(`${SOURCE}More.`).stderr).toMatch(/was damaged.*has recovered them/);
  expect(readHandOuts()).toHaveLength(2);
});

test('a guessed encoding is a notice, and --encoding settles it', () => {
  const { handOut } = desk();
  const source = `${SOURCE}Hladina stoupá, říká učitel.`;
  const bytes = iconv.encode(source, 'cp1250');
  expect(handOut(bytes).stderr).toMatch(/^lesson\.md is not UTF-8.*--encoding/);
  expect(handOut(bytes, 'out.html', '--encoding', 'cp1250').stderr).toBe('Wrote out.html.\n');
  expect(readHandOuts()[0].source).toBe(source);
});

test('a released library’s hand-outs are read as they are, and outlive its migration', () => {
  const { home, library, handOut } = desk();
  mkdirSync(home);
  const released = new Sqlite(library).exec(
    `CREATE TABLE handed_out (version TEXT PRIMARY KEY, source TEXT NOT NULL, handed_at INTEGER NOT NULL) STRICT;
     PRAGMA user_version = 4`,
  );
  released.prepare('INSERT INTO handed_out VALUES (?, ?, 7)').run(version, SOURCE);
  released.close();
  const first = { version, source: SOURCE, handedAt: 7 };
  expect(readHandOuts()).toEqual([first]);
  handOut(`${SOURCE}\nA last word.\n`);
  expect(readHandOuts()).toEqual([expect.objectContaining({ version }), first]);
});

test('the window records a hand-out only once its file is written', async () => {
  const { cwd } = desk();
  const lab = openLab(cwd);
  const handOut = (path) => lab.writing(path, 'exportLessons', { ids: ['5-accounting'] });
  await handOut(null);
  await expect(handOut(join(cwd, 'missing', 'out.html'))).rejects.toThrow(/Could not save/);
  expect(readHandOuts()).toEqual([]);
  await handOut(join(cwd, 'out.html'));
  expect(readHandOuts()).toHaveLength(1);
});

test('a changed question is a notice, and a reworded one is not', () => {
  const { handOut } = desk();
  handOut(SOURCE);
  expect(handOut(SOURCE.replace('How high is', 'Where is')).stderr).toBe('Wrote out.html.\n');
  const { status, stderr } = handOut(
    SOURCE.replace('How high is', 'Where is').replace('0.05', '1'),
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /“Pouring” differ.*\n {2}Question 2 is changed: Where is the level\?\n.*in one table.*\nWrote/,
  );
});

test('a lesson with @vary says how many sets its page carries, and its plain text stays recorded', () => {
  const { cwd, handOut } = desk();
  handOut(SOURCE);
  const varied = SOURCE.replace('\n', '\n@vary\n');
  const { stderr } = handOut(varied);
  const [, kept, left] = /carries (\d+) sets of weights, with (\w+) left out/.exec(stderr);
  expect(Number(kept) + (left === 'none' ? 0 : Number(left))).toBe(30);
  expect(readFileSync(join(cwd, 'out.html'), 'utf8').match(/\\"set\\":\d+/g)).toHaveLength(
    Number(kept),
  );
  expect(readHandOuts().map(({ source }) => source)).toEqual([varied, SOURCE]);
});

test('a released lesson is exported by its name, and marked by its old path', () => {
  const { cwd } = desk();
  const run = (...words) =>
    spawnSync(process.execPath, [resolve('bin/ocs-lab.js'), ...words], {
      cwd,
      env: process.env,
      encoding: 'utf8',
    });
  expect(run('export', '5-accounting', 'out.html').status).toBe(0);
  const [{ version, source }] = readHandOuts();
  expect(version).toBe('99b0397152ea21f9');
  writeFileSync(
    join(cwd, 'ann.json'),
    JSON.stringify(saved('Ann', '1', {}, { lesson: lessonOf(source) })),
  );
  for (const name of ['5-accounting', 'lessons/5-accounting.md'])
    expect(run('mark', name, 'ann.json').stdout).toContain('Why P keeps ahead of D: 1 student');
});
