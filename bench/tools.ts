import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { range } from '../shared/basics/arrays.ts';
import { instanceCsv } from '../src-main/formats/write-csv.ts';
import { writeText } from '../src-main/lab/whole-file.ts';
import { type InstanceName, INSTANCES } from './instances.ts';

export const folder = mkdtempSync(join(tmpdir(), 'ocs-lab-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function fileOf(name: InstanceName): string {
  const path = join(folder, `${name}.csv`);
  if (!existsSync(path)) writeText(path, instanceCsv(INSTANCES[name]()));
  return path;
}

export function quantile(values: number[], part: number): number {
  return values.toSorted((left, right) => left - right)[
    Math.min(values.length - 1, Math.floor(part * values.length))
  ];
}

export const median = (values: number[]): number => quantile(values, 0.5);

export function timed<Result>(runs: number, work: () => Result): { ms: number; result: Result } {
  const timings = range(runs).map(() => {
    const started = performance.now();
    const result = work();
    return { ms: performance.now() - started, result };
  });
  return { ms: median(timings.map(({ ms }) => ms)), result: timings[0].result };
}

export function report(what: string, result: string): void {
  console.log(`| ${what} | ${result} |`);
}

const PRINT_USAGE = new URL('print-usage.js', import.meta.url).href;

export interface Timing {
  seconds: number;
  /** Of all threads together. Other work on the machine moves it less. */
  cpuSeconds: number;
  megabytes: number;
}

/** The whole process, start-up included: the median of several runs. */
export function timeCommand(
  words: string[],
  { runs = 5, status = 0, nodeFlags = [] as string[], says = '' } = {},
): Timing {
  const timings = Array.from({ length: runs }, () => {
    const started = performance.now();
    const result = spawnSync(
      process.execPath,
      [...nodeFlags, '--import', PRINT_USAGE, resolve('bin/ocs-lab.js'), ...words],
      { encoding: 'utf8' },
    );
    if (result.status !== status || !result.stderr.includes(says))
      throw new Error(`ocs-lab ${words.join(' ')}: ${result.stderr}`);
    return {
      seconds: (performance.now() - started) / 1000,
      cpuSeconds: Number(/cpu (\d+) peak/.exec(result.stderr)?.[1]) / 1e6,
      megabytes: Number(/peak (\d+)\s*$/.exec(result.stderr)?.[1]) / 1024,
    };
  });
  return {
    seconds: median(timings.map(({ seconds }) => seconds)),
    cpuSeconds: median(timings.map(({ cpuSeconds }) => cpuSeconds)),
    megabytes: median(timings.map(({ megabytes }) => megabytes)),
  };
}
