import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from './lab.ts';

const mount = (path) =>
  spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=4m', 'tmpfs', path]).status === 0;

/** A disk that can be filled takes root on Linux. */
export function canMount() {
  const path = mkdtempSync(join(tmpdir(), 'ocs-lab-test-'));
  const isMounted = mount(path);
  if (isMounted) spawnSync('umount', [path]);
  rmSync(path, { recursive: true });
  return isMounted;
}

export function smallDisk() {
  const folder = join(scratchFolder(), 'disk');
  mkdirSync(folder);
  mount(folder);
  onTestFinished(() => void spawnSync('umount', ['--lazy', folder]));
  const filler = join(folder, 'filler');
  const fill = () => expect(() => writeFileSync(filler, Buffer.alloc(5e6))).toThrow(/ENOSPC/);
  return { folder, fill, empty: () => rmSync(filler) };
}
