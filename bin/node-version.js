/** better-sqlite3 needs Node-API 10, and crashes without it. */
export const canLoadSqlite = Number(process.versions.napi) >= 10;

/** 22.18 is the first release that both has that API and runs the build's TypeScript. */
export function refuseThisNode() {
  console.error(
    `OCS Lab needs Node 22.18 or later. This is Node ${process.versions.node}, and the lab’s own ` +
      'copy could not be installed here. Install a newer Node from https://nodejs.org and try again.',
  );
  process.exit(1);
}
