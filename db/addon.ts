import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

const KEY = 'sqliteAddon';

/**
 * Has workers load the very SQLite that this thread did, wherever the runtime found it. Two copies
 * of SQLite in one process would release each other's file locks.
 */
export function shareAddonWithWorkers(): void {
  if (getEnvironmentData(KEY) !== undefined) return;
  Object.assign(process.report, { excludeNetwork: true });
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  setEnvironmentData(KEY, sharedObjects.find((path) => /better.sqlite3.*\.node$/.test(path)) ?? '');
}

/** Undefined leaves the search to better-sqlite3. */
export function sharedAddon(): string | undefined {
  return (getEnvironmentData(KEY) as string | undefined) || undefined;
}
