import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { inChunks } from '../lab/whole-file.ts';
import type { Report } from '../lab/jobs/control.ts';

/** A label could otherwise carry commands for the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\ufffd');
}

export function notice(text: string): void {
  console.error(printable(text));
}

export async function print(pieces: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(pieces)) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    // Writes to a file never wait, so yield here to let Ctrl+C be handled.
    else await setImmediate();
  }
}

export function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: string[]): string =>
    row
      .map((cell, column) => printable(cell).padEnd(widths[column]))
      .join('  ')
      .trimEnd();
  return `${rows.map(line).join('\n')}\n`;
}

/** Six decimals at most, without a tail of zeros. */
export function figure(value: number): string {
  return String(Number(Math.abs(value) < 0.001 ? value.toPrecision(4) : value.toFixed(6)));
}

/** Shown only on a terminal, because progress would flood a log. */
export const showProgress: Report = ({ label, fraction }) => {
  if (process.stderr.isTTY)
    process.stderr.write(`\r${label} ${Math.floor(100 * (fraction ?? 0))}%\x1b[K`);
};

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}
