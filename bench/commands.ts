import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../shared/arrays.ts';
import type { InstanceName } from './instances.ts';
import { fileOf, folder, report, timeCommand, type Timing } from './tools.ts';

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
  `${left.toPrecision(3)} against ${right.toPrecision(3)} ${unit}: ${(left / right).toFixed(1)}×`;

export function runs(): void {
  const [large, greedy, usual] = [
    save('large', 'multiway'),
    save('large', 'greedy'),
    save('usual', 'multiway'),
  ];
  report(
    '`run --save`, large: multiway against greedy',
    against(large.seconds, greedy.seconds, 's'),
  );
  report('large against usual: time', against(large.seconds, usual.seconds, 's'));
  report('large against usual: memory', against(large.megabytes, usual.megabytes, 'MB'));
  report('large against usual: file size', against(large.fileMegabytes, usual.fileMegabytes, 'MB'));
  report(
    '`run`, unweighted 30,000 × 30,000',
    `${timeCommand(['run', fileOf('unweighted')]).seconds.toFixed(2)} s`,
  );
}

export function hardShapes(): void {
  for (const name of ['rising', 'star', 'dense'] as const) {
    const plain = timeCommand(['run', fileOf(name)], { runs: 1 });
    const saved = save(name, 'multiway', { runs: 1, status: name === 'rising' ? 1 : 0 });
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
  };
  for (const [what, text] of Object.entries(files)) {
    const path = join(folder, 'refused');
    writeFileSync(path, text);
    report(
      `refusing ${what}`,
      `${timeCommand(['run', path], { runs: 3, status: 1 }).seconds.toFixed(2)} s`,
    );
  }
}
