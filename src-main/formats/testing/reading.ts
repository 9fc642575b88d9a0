import type { ImportOptions } from '../../../shared/sessions/import.ts';
import { type Imported, readInstance } from '../read.ts';

export async function read(content: string | Buffer, options?: ImportOptions): Promise<Imported> {
  return readInstance(Buffer.from(content), options);
}

/** "offline online weight", in the order of the arrivals. */
export function edgesOf({ instance: { offline, online } }: Imported): string[] {
  return online.flatMap(({ label, edges }) =>
    edges.map(({ vertex, weight }) => `${offline[vertex]} ${label} ${weight}`),
  );
}

export function noticesOf({ report }: Imported): string {
  return report.notices.join(' ');
}
