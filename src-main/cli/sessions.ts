import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { SessionFile } from '../../db/session-file.ts';
import { LabError } from '../../shared/errors.ts';
import { type ExportKind, EXPORTS } from '../../shared/files.ts';
import { grouped } from '../../shared/words.ts';
import { exportText, storedRun } from '../lab/exports/export.ts';
import { runJson } from '../lab/exports/run-json.ts';
import { attempt } from '../lab/failures.ts';
import { adoptSession, readTentatively } from '../lab/sessions/files.ts';
import { writeText } from '../lab/whole-file.ts';
import { notice, print } from './output.ts';
import { runSummary } from './summary.ts';

/** Works on a checked copy, so the user's file is never written to, even to migrate it. */
export async function withSession<Result>(
  path: string,
  work: (file: SessionFile) => Result | Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'ocs-lab-'));
  const copy = join(folder, 'session.ocslab');
  let file: SessionFile | undefined;
  const clearUp = (): void => {
    process.off('exit', clearUp);
    file?.close();
    rmSync(folder, { recursive: true, force: true });
  };
  // A closed pipe ends the process in the middle of the work.
  process.on('exit', clearUp);
  try {
    return await attempt(`open ${path}`, () => {
      adoptSession({ path, name: path }, copy);
      file = SessionFile.peek(copy);
      return work(file);
    });
  } finally {
    clearUp();
  }
}

export function refuseToOverwriteInput(input: string, output: string): void {
  if (!existsSync(input) || !existsSync(output)) return;
  const [from, to] = [input, output].map((path) => statSync(path, { bigint: true }));
  if (from.ino === to.ino && from.dev === to.dev)
    throw new LabError(`${output} is the input itself. Choose another name.`);
}

export async function printSession(file: SessionFile, asJson: boolean): Promise<void> {
  const { counts, settings, guarantee, steps } = file.run.header();
  if (steps < counts.online) {
    notice(
      `The run was cut short: these figures cover ${grouped(steps)} of ${grouped(counts.online)} arrivals.`,
    );
  }
  await print(
    asJson
      ? runJson(storedRun(file))
      : [runSummary(counts, settings, guarantee, file.run.totalsBefore(steps))],
  );
}

export function show(path: string, { json = false }: { json?: boolean }): Promise<void> {
  return withSession(path, (file) => printSession(file, json));
}

/** Null if the name's ending is none that can be written. */
export function exportKind(target: string, isInstance: boolean): ExportKind | null {
  const wanted = `${isInstance ? 'instance' : 'run'}${extname(target).toLowerCase()}`;
  return EXPORTS.find((kind) => kind === wanted) ?? null;
}

/** An exported run can be read as an edge list too, so its own columns rule that out. */
async function holdsInstance(path: string): Promise<boolean> {
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  const imported = await readTentatively({ path, name: path }, {}).catch(() => null);
  return imported !== null && !imported.report.columns?.names.includes('winner_share');
}

export async function exportSession(
  path: string,
  target: string,
  { kind, force }: { kind: ExportKind; force: boolean },
  distFolder: string,
): Promise<void> {
  refuseToOverwriteInput(path, target);
  if (!force && kind.startsWith('run.') && (await holdsInstance(target)))
    throw new LabError(`${target} holds an instance. Add --force to replace it with the run.`);
  return withSession(path, async (file) => {
    await attempt(`write ${target}`, () => writeText(target, exportText(file, kind, distFolder)));
    notice(`Wrote ${target}.`);
  });
}
