import type { Direction } from '../../../db/history-store.ts';
import { SessionFile } from '../../../db/session-file.ts';
import type { LabDocument } from '../../../shared/document.ts';
import type { Edit } from '../../../shared/edits.ts';
import type { ImportPreview } from '../../../shared/files.ts';
import type { Recipe } from '../../../shared/gallery.ts';
import type { ImportOptions } from '../../../shared/import.ts';
import type { Instance } from '../../../shared/instance.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/settings.ts';
import { generate } from '../../engine/generators.ts';
import { revise } from '../edits/revise.ts';
import { type ExportOrder, writeExport } from '../exports/export.ts';
import { attempt } from '../failures.ts';
import {
  adoptSession,
  createSession,
  readInstanceFile,
  readSheetNames,
  readTentatively,
  type Source,
  titleOf,
} from '../sessions/files.ts';
import { type CopyOrder, saveCopy } from '../sessions/copy.ts';
import { takeSteps } from '../sessions/take-steps.ts';
import type { Report } from './control.ts';
import { GAME_TASKS } from '../games/tasks.ts';
import { STUDY_TASKS } from '../studies/tasks.ts';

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

/** Work that can be long. Each takes and gives plain data, so it runs on either thread. */
export const TASKS = {
  ...STUDY_TASKS,
  ...GAME_TASKS,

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
    const { instance, report, choices } = await readTentatively(source, options);
    const online = instance.online.slice(0, PREVIEW.arrivals).map(({ label, edges }) => ({
      label,
      edges: edges.filter(({ vertex }) => vertex < PREVIEW.vertices),
    }));
    const offline = instance.offline.slice(0, PREVIEW.vertices);
    return {
      report,
      corner: { offline, online, firstVertex: 0, firstArrival: 0, counts: report.counts },
      ...(choices && { choices }),
    };
  },

  sheets: readSheetNames,

  async import(
    input: { source: Source; options: ImportOptions; path: string },
    report: Report,
  ): Promise<string[]> {
    const imported = await readInstanceFile(input.source, input.options);
    startSession(input.path, titleOf(input.source), imported.instance, DEFAULT_SETTINGS, report);
    return imported.report.notices;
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

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

type Tasks = {
  [Name in TaskName]: (input: TaskInput<Name>, report: Report) => ReturnType<(typeof TASKS)[Name]>;
};

export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  report: Report,
): Promise<TaskOutput<Name>> {
  const tasks: Tasks = TASKS;
  return await tasks[name](input, report);
}
