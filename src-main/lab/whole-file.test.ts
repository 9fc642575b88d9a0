import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { attempt } from './failures.ts';
import { portableName } from './paths.ts';
import { scratchFolder } from './testing/lab.ts';
import { writeText } from './whole-file.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

/** A file that Windows refuses to replace, so many times over. */
function heldFile(code, refusals) {
  const folder = scratchFolder();
  const path = join(folder, 'run.csv');
  writeFileSync(path, 'old');
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  onTestFinished(() => {
    Object.defineProperty(process, 'platform', { value: platform });
    renameSync.mockReset();
  });
  for (let count = 0; count < refusals; count++) {
    renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
  return { folder, path };
}

test.each(['EPERM', 'EBUSY', 'EACCES'])('on Windows a passing %s is waited out', (code) => {
  const { path } = heldFile(code, 2);
  writeText(path, ['new']);
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('on Windows a file that stays held is left, and the cause is named', async () => {
  const { folder, path } = heldFile('EPERM', 100);
  await expect(attempt('write run.csv', () => writeText(path, ['new']))).rejects.toThrow(
    /another program has it open/,
  );
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['run.csv']);
});

test('a suggested name is one that every system accepts', () => {
  expect(['a/b: c?.csv', 'Aux.ocslab', 'auxiliary.ocslab', '.5.ocslab'].map(portableName)).toEqual([
    'a-b- c-.csv',
    '-Aux.ocslab',
    'auxiliary.ocslab',
    '-5.ocslab',
  ]);
  const long = portableName(`${'𝛼'.repeat(200)}.ocslab`);
  expect(Buffer.byteLength(long)).toBeLessThanOrEqual(255);
  expect(long).toMatch(/𝛼\.ocslab$/);
});
