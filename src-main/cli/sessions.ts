import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { SessionFile } from '../../db/session-file.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { type ExportKind, EXPORTS } from '../../shared/sessions/files.ts';
import { optimumOf } from '../engine/optimum.ts';
import { exportWarning } from '../lab/exports/caveats.ts';
import { checkExportTarget } from '../lab/exports/earlier-export.ts';
import { storedRun } from '../lab/exports/export.ts';
import { runJson } from '../lab/exports/run-json.ts';
import { attempt } from '../lab/failures.ts';
import { isSameFile } from '../lab/paths.ts';
import { adoptSession } from '../lab/sessions/files.ts';
import { onInterrupt, runInterruptibly } from './interrupt.ts';
import { notice, print } from './output.ts';
import { runSummary } from './summary.ts';

/** A session of up to this size is exported sooner than a worker starts. */
const LIGHT_BYTES = 500_000;

/** Works on a checked copy, so the user's file is never written to, even to migrate it. */
export async function withSession<Result>(
  path: string,
  work: (file: SessionFile) => Result | Promise<Result>,
): Promise<Result> {
  let folder: string | undefined;
  let file: SessionFile | undefined;
  const clearUp = (): void => {
    process.off('exit', clearUp);
    file?.close();
    if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  // A closed pipe ends the process in the middle of the work.
  process.on('exit', clearUp);
  return onInterrupt(clearUp, () =>
    attempt(`open ${path}`, () => {
      folder = mkdtempSync(join(tmpdir(), 'ocs-lab-'));
      const copy = join(folder, 'session.ocslab');
      adoptSession({ path, name: path }, copy);
      file = SessionFile.peek(copy);
      return work(file);
    }).finally(clearUp),
  );
}

export function refuseToOverwriteInput(input: string, output: string): void {
  if (isSameFile(input, output))
    throw new LabError(`${output} is the input itself. Choose another name.`);
}

export async function printSession(file: SessionFile, asJson: boolean): Promise<void> {
  const warning = exportWarning(file, 'run.json');
  if (warning) notice(warning);
  if (asJson) return print(runJson(storedRun(file)));
  const header = file.run.header();
  const totals = file.run.totalsBefore(header.steps);
  const isComplete = header.steps === header.counts.online;
  const optimum = isComplete ? totals.optimum : optimumOf(file.document.instance());
  await print([runSummary(header, totals, optimum)]);
}

export function show(path: string, { json = false }: { json?: boolean }): Promise<void> {
  return withSession(path, (file) => printSession(file, json));
}

/** Null if the lab cannot export to a file with that extension. */
export function exportKind(target: string, isInstance: boolean): ExportKind | null {
  const wanted = `${isInstance ? 'instance' : 'run'}${extname(target).toLowerCase()}`;
  return EXPORTS.find((kind) => kind === wanted) ?? null;
}

export async function exportSession(
  path: string,
  target: string,
  { kind, force }: { kind: ExportKind; force: boolean },
  distFolder: string,
): Promise<void> {
  refuseToOverwriteInput(path, target);
  if (!force && !kind.startsWith('instance.'))
    await attempt(`read ${target}`, () => checkExportTarget(target));
  return withSession(path, async (file) => {
    const warning = await runInterruptibly(
      'export',
      { path: file.path, kind, target: { path: target, name: target }, distFolder },
      { label: 'Exporting', isLight: statSync(file.path).size <= LIGHT_BYTES, distFolder },
    );
    if (warning) notice(warning);
    notice(`Wrote ${target}.`);
  });
}
