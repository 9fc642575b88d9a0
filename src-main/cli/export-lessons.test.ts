import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../lab/testing/lab.ts';

const LESSON = '# Sharing\n## One\nWords.';

test('export names what is wrong with its lessons, and spares other files', () => {
  const cwd = scratchFolder();
  const files = { 'one.md': LESSON, 'two.md': LESSON, 'bad.md': 'No title', 'mine.html': 'mine' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const said = (...words) =>
    spawnSync(process.execPath, [resolve('bin/ocs-lab.js'), 'export', ...words], {
      cwd,
      env: { ...process.env, OCS_LAB_HOME: join(cwd, 'home') },
      encoding: 'utf8',
    }).stderr;
  expect(said('one.md', 'out.csv')).toContain('must end in .html');
  expect(said('one.md', 'a.ocslab', 'out.html')).toContain('one session, or lessons');
  expect(said('bad.md', 'out.html')).toContain('bad.md: Line 1');
  expect(said('one.md', 'two.md', 'out.html')).toContain('Two of these lessons');
  expect(said('one.md', 'mine.html')).toContain('--force');
  expect(readFileSync(join(cwd, 'mine.html'), 'utf8')).toBe('mine');
  expect(said('one.md', 'lessons', 'mine.html', '--force')).toContain('Wrote');
  expect(said('one.md', 'mine.html')).toContain('Wrote');
});
