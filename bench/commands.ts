import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { range } from '../shared/basics/arrays.ts';
import { optimumOf } from '../src-main/engine/optimum.ts';
import { type InstanceName, INSTANCES } from './instances.ts';
import { fileOf, folder, median, report, timeCommand, timed, type Timing } from './tools.ts';
import { rowsXml, workbookOf } from './workbook.ts';

const SMALL_HEAP = ['--max-old-space-size=512'];

function save(
  name: InstanceName,
  algorithm: string,
  options?: Parameters<typeof timeCommand>[1],
): Timing & { fileMegabytes: number } {
  const path = join(folder, 'saved.ocslab');
  const timing = timeCommand(
    ['run', fileOf(name), '--algorithm', algorithm, '--save', path, '--force'],
    options,
  );
  return { ...timing, fileMegabytes: statSync(path).size / 1e6 };
}

const against = (left: number, right: number, unit: string): string =>
  `${+left.toPrecision(3)} against ${+right.toPrecision(3)} ${unit}: ${(left / right).toFixed(2)}×`;

type Saved = [instance: InstanceName, algorithm: string];

/** Two of `run --save`, in turns, so that a busy spell falls on both. */
function compareSaves(what: string, left: Saved, right: Saved, rounds = 5): void {
  const pairs = range(rounds).map(() => [left, right].map((side) => save(...side, { runs: 1 })));
  for (const [measure, field, unit] of [
    ['time', 'seconds', 's'],
    ['processor time', 'cpuSeconds', 's'],
    ['memory', 'megabytes', 'MB'],
    ['file size', 'fileMegabytes', 'MB'],
  ] as const) {
    const [one, other] = [0, 1].map((side) => median(pairs.map((pair) => pair[side][field])));
    report(`\`run --save\`, ${what}: ${measure}`, against(one, other, unit));
  }
}

export function runs(): void {
  compareSaves('large: multiway against greedy', ['large', 'multiway'], ['large', 'greedy']);
  compareSaves('large against usual', ['large', 'multiway'], ['usual', 'multiway']);
  report(
    '`run`, unweighted 30,000 × 30,000',
    `${timeCommand(['run', fileOf('unweighted')]).seconds.toFixed(2)} s`,
  );
}

export function clocksRun(): void {
  compareSaves('large: clocks against multiway', ['large', 'clocks'], ['large', 'multiway']);
}

export function trackedRun(): void {
  compareSaves('large: tracked against multiway', ['large', 'tracked'], ['large', 'multiway']);
}

/** Ten times the input, in the shapes that are hardest to keep linear. */
export function growth(): void {
  for (const [shape, large, small, rounds] of [
    ['one vertex with rising weights', 'rising5000', 'rising500', 5],
    ['ten vertices with rising weights', 'tenRising5000', 'tenRising500', 1],
    ['unweighted, degree 3', 'unweighted200k', 'unweighted20k', 1],
  ] as const) {
    compareSaves(shape, [large, 'multiway'], [small, 'multiway'], rounds);
  }
  const [large, small] = [INSTANCES.unweighted200k(), INSTANCES.unweighted20k()].map(
    (instance) => timed(3, () => optimumOf(instance)).ms,
  );
  report('unweighted, degree 3: the optimum alone', against(large / 1000, small / 1000, 's'));
}

export function hardShapes(): void {
  for (const name of ['rising', 'nearlyEqual', 'star', 'dense'] as const) {
    const plain = timeCommand(['run', fileOf(name)], { runs: 1 });
    const saved = save(name, 'multiway', { runs: 1 });
    report(
      name,
      `${plain.seconds.toFixed(2)} s; with \`--save\` ${saved.seconds.toFixed(2)} s, ${saved.megabytes.toFixed(0)} MB, a file of ${saved.fileMegabytes.toFixed(0)} MB`,
    );
  }
}

export function simulation(): void {
  const [trials, arrivals, algorithms] = [1_000_000, 30, 3];
  const rate = (threads: string): number => {
    const { seconds } = timeCommand(
      ['simulate', fileOf('classroom'), '--trials', String(trials), '--threads', threads],
      { runs: 3 },
    );
    return (trials * arrivals * algorithms) / seconds / 1e6;
  };
  const [one, two] = [rate('1'), rate('2')];
  report('`simulate`, one thread', `${one.toFixed(1)} million selections a second`);
  report('`simulate`, two threads', `${two.toFixed(1)} million: ${(two / one).toFixed(2)}×`);
}

function edgeWorkbook(edges: number): Buffer {
  const rows = range(edges).map((edge) => [
    `u${edge % 1000}`,
    `v${Math.floor(edge / 1000)}`,
    1 + (edge % 97),
  ]);
  return workbookOf([{ name: 'Edges', rows: rowsXml([['offline', 'online', 'weight'], ...rows]) }]);
}

function matrixWorkbook(side: number): Buffer {
  const rows = range(side).map((row) => range(side).map((column) => 1 + ((row * column) % 97)));
  return workbookOf([{ name: 'Matrix', rows: rowsXml(rows) }]);
}

const timeAndMemory = ({ seconds, megabytes }: Timing): string =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

export function workbook(): void {
  const path = join(folder, 'edges.xlsx');
  writeFileSync(path, edgeWorkbook(950_000));
  const timing = timeCommand(['run', path, '--algorithm', 'greedy'], {
    runs: 1,
    nodeFlags: SMALL_HEAP,
  });
  report('`run --algorithm greedy`, a workbook of 950,000 edges', timeAndMemory(timing));
}

export function refusals(): void {
  const weights = JSON.stringify(
    Object.fromEntries(range(1001).map((vertex) => [`u${vertex}`, 1])),
  );
  const files = {
    'over 50 MB': 'x'.repeat(50_000_001),
    '200,001 vertices': range(200_001)
      .map((vertex) => `u${vertex},v,1`)
      .join('\n'),
    '1,000,001 edges as a list': range(1_000_001)
      .map((edge) => `u${edge % 1000},v${Math.floor(edge / 1000)},1`)
      .join('\n'),
    '1,001,000 edges as a matrix': range(1000)
      .map(() => range(1001).fill(1).join(','))
      .join('\n'),
    '1,001,000 edges as JSON': `{"offline":${JSON.stringify(range(1001).map((vertex) => `u${vertex}`))},"online":[${range(
      1000,
    )
      .map((id) => `{"id":"v${id}","weights":${weights}}`)
      .join()}]}`,
    'a 48 MB matrix with too many rows': '1,0,0,0,0,0,0,2\n'.repeat(3_000_000),
    'a workbook of 1,040,000 edges as a list': edgeWorkbook(1_040_000),
    'a workbook of 2,250,000 edges as a matrix': matrixWorkbook(1500),
    'a workbook that unpacks to 300 MB': workbookOf([
      { name: 'Blank', rows: ' '.repeat(300_000_000) },
    ]),
    'a gzip that unpacks to 600 MB': gzipSync(Buffer.alloc(600_000_000, 'a,x,1\n')),
  };
  for (const [what, content] of Object.entries(files)) {
    const path = join(folder, 'refused');
    writeFileSync(path, content);
    const expected = { status: 1, says: 'which is the limit' };
    const timing = timeCommand(['run', path], { runs: 3, nodeFlags: SMALL_HEAP, ...expected });
    report(`refusing ${what}`, timeAndMemory(timing));
  }
}
