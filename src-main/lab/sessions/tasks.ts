import type { Direction } from '../../../db/history-store.ts';
import { SessionFile } from '../../../db/session-file.ts';
import type { LabDocument } from '../../../shared/sessions/document.ts';
import type { Edit } from '../../../shared/run/edits.ts';
import type { ImportPreview } from '../../../shared/sessions/files.ts';
import type { Recipe } from '../../../shared/studies/gallery.ts';
import type { ImportOptions, ImportReport } from '../../../shared/sessions/import.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/run/settings.ts';
import { generate } from '../../engine/generators.ts';
import { revise } from '../edits/revise.ts';
import { type ExportOrder, writeExport } from '../exports/export.ts';
import { attempt } from '../failures.ts';
import type { Report } from '../jobs/control.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Source } from '../paths.ts';
import {
  adoptSession,
  createSession,
  readFileCells,
  readInstanceFile,
  readSheetNames,
  readTentatively,
  titleOf,
} from './files.ts';
import { type CopyOrder, saveCopy } from './copy.ts';
import { takeSteps } from './take-steps.ts';

const PREVIEW = { vertices: 6, arrivals: 6 };

function startSession(
  path: string,
  title: string,
  instance: Instance,
  settings: Settings,
  report: Report,
): void {
  const storing = (): void => report({ label: 'Storing the instance', fraction: null });
  storing();
  createSession(path, title, { instance, settings, notes: [] }, storing);
}

async function reading<Result>(
  path: string,
  read: (file: SessionFile) => Promise<Result>,
): Promise<Result> {
  const file = await attempt('read the working session', () => SessionFile.peek(path));
  return read(file).finally(() => file.close());
}

/** The tasks that make, change, save and export a session. */
export const SESSION_TASKS = {
  create(
    input: { path: string; title: string; instance: Instance; settings: Settings },
    report: Report,
  ): void {
    startSession(input.path, input.title, input.instance, input.settings, report);
  },

  generate(
    { path, title, recipe }: { path: string; title: string; recipe: Recipe },
    report: Report,
  ): void {
    startSession(path, title, generate(recipe), DEFAULT_SETTINGS, report);
  },

  async preview({
    source,
    options,
  }: {
    source: Source;
    options: ImportOptions;
  }): Promise<ImportPreview> {
    const { instance, report, choices, reason } = await readTentatively(source, options);
    const online = instance.online.slice(0, PREVIEW.arrivals).map(({ label, edges }) => ({
      label,
      edges: edges.filter(({ vertex }) => vertex < PREVIEW.vertices),
    }));
    const offline = instance.offline.slice(0, PREVIEW.vertices);
    return {
      report,
      corner: { offline, online, firstVertex: 0, firstArrival: 0, counts: report.counts },
      ...(choices && { choices, reason }),
    };
  },

  sheets: readSheetNames,
  cells: readFileCells,

  async import(
    input: { source: Source; options: ImportOptions; path: string },
    report: Report,
  ): Promise<ImportReport> {
    const imported = await readInstanceFile(input.source, input.options);
    startSession(input.path, titleOf(input.source), imported.instance, DEFAULT_SETTINGS, report);
    return imported.report;
  },

  adopt({ source, path }: { source: Source; path: string }): Promise<void> {
    return attempt(`open ${source.name}`, () => adoptSession(source, path));
  },

  revise({ path, change }: { path: string; change: Edit | Direction }): string[] {
    return SessionFile.open(path).use((file) => revise(file, change));
  },

  run({ path }: { path: string }, report: Report): string | null {
    return SessionFile.open(path).use((file) => {
      const shortfall = takeSteps(file, file.document.read(), report);
      file.settle();
      return shortfall;
    });
  },

  runAndSave(
    { path, title, document }: { path: string; title: string; document: LabDocument },
    report: Report,
  ): Promise<string | null> {
    return attempt(`save ${path}`, () =>
      createSession(path, title, document, (file) => takeSteps(file, document, report)),
    );
  },

  save(order: CopyOrder & { path: string }, report: Report): Promise<void> {
    return reading(order.path, (file) => saveCopy(file, order, report));
  },

  export(order: ExportOrder & { path: string }, report: Report): Promise<string | null> {
    return reading(order.path, (file) => writeExport(file, order, report));
  },
};

export type SessionJobs = Jobs<typeof SESSION_TASKS>;
