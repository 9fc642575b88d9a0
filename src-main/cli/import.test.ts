import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { rowsXml, workbookOf } from '../../bench/workbook.ts';
import { titleOf } from '../lab/sessions/files.ts';
import { scratchFolder } from '../lab/testing/lab.ts';

function withFile(content) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'data'), content);
  const cli = (command, ...flags) =>
    spawnSync(process.execPath, [resolve('bin/ocs-lab.js'), command, 'data', ...flags], {
      cwd,
      encoding: 'utf8',
    });
  return { cli, run: (...flags) => JSON.parse(cli('run', '--json', ...flags).stdout) };
}

test('--sheet picks the sheet for run and simulate', () => {
  const { cli, run } = withFile(
    workbookOf(
      [2, 7].map((weight) => ({
        name: `Week ${weight}`,
        rows: rowsXml([
          ['offline', 'online', 'weight'],
          ['a', 'x', weight],
        ]),
      })),
    ),
  );
  expect(run('--sheet', 'Week 2').optimum).toBe(2);
  expect(cli('simulate', '--trials', '10', '--sheet', 'week 7').stdout).toContain('OPT 7');
  expect(cli('run', '--sheet', 'Week 9')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('It has “Week 2” and “Week 7”.'),
  });
});

test('--labels counts from 1, and takes none', () => {
  const { cli, run } = withFile('10,1,2,3\n20,4,5,6\n');
  expect(run('--no-header', '--labels', 'none')).toMatchObject({
    instance: { online: 4 },
    optimum: 23,
  });
  expect(run('--no-header', '--labels', '1')).toMatchObject({
    instance: { online: 3 },
    optimum: 8,
  });
  expect(run('--no-header', '--labels', '4')).toMatchObject({
    instance: { online: 3 },
    optimum: 22,
  });
  expect(cli('run', '--labels', '0').status).toBe(2);
});

test('--delimiter says where cells end', () => {
  const { run } = withFile('a|b,x|1\nc|d,y|2\n');
  expect(run('--delimiter', 'bar').steps.map(({ online }) => online)).toEqual(['b,x', 'd,y']);
  expect(run('--delimiter', 'comma').steps.map(({ online }) => online)).toEqual(['x|1', 'y|2']);
});

test('two close readings are named on lines of their own, with flags that work', () => {
  const { cli, run } = withFile('A\x1b[2Jnn,2,5,9\nBob,4,1,3\nCat,6,2,2\n');
  const { status, stdout, stderr } = cli('run');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).not.toContain('\x1b');
  const offers = stderr
    .split('\n')
    .flatMap((line) => line.match(/--[a-z-]+( [\w,][\w,-]*)?/g)?.join(' ') ?? []);
  expect(offers).toHaveLength(2);
  const [first, second] = offers.map((flags) => run(...flags.split(' ')));
  expect(first.instance).not.toEqual(second.instance);
});

test('--range and --weight point at the data, for run and simulate', () => {
  const { cli, run } = withFile('Plan\n\n,from,to,pay,hours\n,a,x,3,8\n,b,y,2,6\n,c,z,oops,\n');
  expect(cli('run')).toMatchObject({ status: 1, stderr: expect.stringContaining('--range') });
  expect(run('--range', 'b3:e5', '--weight', 'pay').optimum).toBe(5);
  expect(
    cli('simulate', '--trials', '10', '--range', 'B3:E5', '--weight', 'hours').stdout,
  ).toContain('OPT 14');
  expect(cli('run', '--range', 'B3').status).toBe(2);
});

test('a title leaves out both endings of a packed file', () => {
  const titles = ['bids.csv.gz', 'bids.GZ', 'bids.2024.csv'].map((name) =>
    titleOf({ path: '', name }),
  );
  expect(titles).toEqual(['bids', 'bids', 'bids.2024']);
});
