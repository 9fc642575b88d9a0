import type { SessionFile } from '../../../db/session-file.ts';
import type { ExportKind } from '../../../shared/files.ts';
import { writeOwnJson } from '../../formats/json/own.ts';
import { instanceCsv } from '../../formats/write-csv.ts';
import { runCsv } from './run-csv.ts';
import { runJson, type RunSource } from './run-json.ts';
import { replayPage } from './replay-page.ts';
import { experimentCsv, sweepCsv, trialsCsv } from './study-csv.ts';

export function storedRun(file: SessionFile): RunSource {
  const { settings, guarantee } = file.run.header();
  return { instance: file.document.instance(), settings, guarantee, steps: file.run.steps() };
}

export function exportText(
  file: SessionFile,
  kind: ExportKind,
  distFolder: string,
): Iterable<string> {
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
      return experimentCsv(file.studies);
    case 'trials.csv':
      return trialsCsv(file.studies);
    case 'families.csv':
      return sweepCsv(file.studies);
    case 'run.csv':
      return runCsv(storedRun(file));
  }
}
