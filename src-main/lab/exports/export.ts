import type { SessionFile } from '../../../db/session-file.ts';
import type { ExportKind } from '../../../shared/sessions/files.ts';
import { writeOwnJson } from '../../formats/json/own.ts';
import { instanceCsv } from '../../formats/write-csv.ts';
import { attempt } from '../failures.ts';
import type { Report } from '../jobs/control.ts';
import type { Source } from '../paths.ts';
import { writeText } from '../whole-file.ts';
import { cutShort, exportWarning } from './caveats.ts';
import { matchingCsv } from './matching-csv.ts';
import { runCsv } from './run-csv.ts';
import { runJson, type RunSource } from './run-json.ts';
import { replayPage } from './replay-page.ts';
import { experimentCsv, sweepCsv, trialsCsv } from './study-csv.ts';

export interface ExportOrder {
  kind: ExportKind;
  target: Source;
  distFolder: string;
}

export function storedRun(file: SessionFile): RunSource {
  const { settings, guarantee } = file.run.header();
  return { instance: file.document.instance(), settings, guarantee, steps: file.run.steps() };
}

function exportText(file: SessionFile, kind: ExportKind, distFolder: string): Iterable<string> {
  switch (kind) {
    case 'instance.json':
      return [writeOwnJson(file.document.instance())];
    case 'instance.csv':
      return instanceCsv(file.document.instance());
    case 'run.json':
      return runJson(storedRun(file));
    case 'run.html':
      return [replayPage(file, distFolder)];
    case 'experiment.csv':
      return experimentCsv(file);
    case 'trials.csv':
      return trialsCsv(file);
    case 'families.csv':
      return sweepCsv(file.studies);
    case 'matching.csv':
      return matchingCsv(file.run);
    case 'run.csv':
      return runCsv(storedRun(file), cutShort(file.run.header()));
  }
}

function* reporting(pieces: Iterable<string>, report: Report): Generator<string> {
  for (const piece of pieces) {
    report({ label: 'Exporting', fraction: null });
    yield piece;
  }
}

/** Returns a warning if what it wrote is incomplete or stale. */
export function writeExport(
  file: SessionFile,
  { kind, target, distFolder }: ExportOrder,
  report: Report,
): Promise<string | null> {
  return attempt(`write ${target.name}`, () => {
    writeText(target.path, reporting(exportText(file, kind, distFolder), report));
    return exportWarning(file, kind);
  });
}
