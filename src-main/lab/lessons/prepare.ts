import type { TableCache } from '../studies/table-cache.ts';
import { settingsIn } from './script-state.ts';

/** A lesson is built on this thread, so its slow tables are made first on another. */
export async function prepareTables(source: string, tables: TableCache): Promise<void> {
  for (const settings of settingsIn(source)) await tables.prepare(settings);
}
