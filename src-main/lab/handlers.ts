import type { Checked } from '../../shared/requests/requests.ts';
import { drawsOf } from '../../shared/frames/rounds.ts';
import type { RunReader } from '../../shared/run/run-reader.ts';
import type { Snapshot } from '../../shared/sessions/snapshot.ts';
import { gameHandlers } from './game-handlers.ts';
import { handOutHandlers } from './hand-out-handlers.ts';
import { lessonHandlers } from './lesson-handlers.ts';
import { markingHandlers } from './marking-handlers.ts';
import { overviewHandlers } from './overview-handlers.ts';
import { writingHandlers } from './writing-handlers.ts';
import { instancePage } from './frames/instance-page.ts';
import { READINGS } from './frames/readings.ts';
import { positionAt } from '../../shared/run/position.ts';
import { threeRounds } from '../engine/analysis/two-way-limit.ts';
import { rollRound } from '../engine/experiments/rolls.ts';
import { entryRule } from '../engine/analysis/entry-rule.ts';
import { strengthLaws } from '../engine/selectors/strength-law.ts';
import type { StrengthTable } from '../engine/selectors/tournament.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { exampleList } from './gallery.ts';
import { TableCache } from './studies/table-cache.ts';
import type { Beyond } from '../../shared/plots/beyond.ts';
import type { CertificateMap } from '../../shared/plots/certificate.ts';

/** Which part of the lab answers each request. */
export function createHandlers(parts: Parts): Handlers {
  const { workspace, opener, saving, jobs, quietJobs, course, studyRunner, snapshot } = parts;
  const command =
    <Input>(act: (input: Input) => void | Promise<void>) =>
    async (input: Input): Promise<Snapshot> => {
      await act(input);
      return snapshot();
    };
  const run = (): RunReader => workspace.current.file.run;
  const reading =
    <Input extends { scene?: string }, Output>(read: (reader: RunReader, input: Input) => Output) =>
    (input: Input): Output =>
      input.scene === undefined
        ? workspace.current.file.consistently(() => read(run(), input))
        : read(course.scene(input.scene), input);
  const withPins = (input: Checked<'frame'>): Checked<'frame'> =>
    input.scene === undefined ? { pinned: workspace.current.pinned, ...input } : input;

  const tables = new TableCache(quietJobs);
  const withTables =
    <Input extends Checked<'strengthLaws'>, Output>(
      answer: (tables: StrengthTable[], input: Input) => Output,
    ) =>
    async (input: Input): Promise<Output> =>
      answer(await tables.get({ m: drawsOf(input.entrants), p: input.p }), input);

  let map: Promise<CertificateMap> | undefined;
  let beyond: Promise<Beyond> | undefined;

  return {
    snapshot,
    seek: command(({ tick }) => workspace.current.seek(tick)),
    pinLanes: command(({ vertices }) => workspace.current.pin(vertices)),
    edit: command(({ edit }) => workspace.current.revise(edit)),
    undo: command(() => workspace.current.revise('undo')),
    redo: command(() => workspace.current.revise('redo')),
    cancel: () => {
      jobs.cancel();
      void parts.adviser.cancel();
      return null;
    },

    frame: (input) => reading(READINGS.frame)(withPins(input)),
    mixture: reading(READINGS.mixture),
    trialFilling: reading(READINGS.trialFilling),
    ledgerDetail: reading(READINGS.ledgerDetail),
    pour: (input) => reading(READINGS.pour)(withPins(input)),
    level: reading(READINGS.level),
    spending: reading(READINGS.spending),
    resetLimit: reading(READINGS.resetLimit),
    instancePage: (input) => instancePage(run(), input),

    examples: exampleList,
    newSession: command(() => workspace.createBlank()),
    openExample: command(({ name, settings }) => workspace.openExample(name, settings)),
    generate: command((recipe) => workspace.generate(recipe)),

    pastSessions: () =>
      workspace.folder
        .list(workspace.current.id)
        .map((session) => ({ ...session, file: saving.linkedFile(session) })),
    reopenSession: command(({ session }) => workspace.reopen(session)),
    renameSession: command(({ session, title }) => workspace.rename(session, title)),
    deleteSession: command(({ session }) => workspace.delete(session)),

    chooseFile: () => opener.choose(),
    recentFiles: () => opener.recent(),
    fileKind: ({ ticket }) => opener.kindOf(ticket),
    importCells: ({ ticket, options }) => opener.cells(ticket, options),
    sheetNames: ({ ticket }) => opener.sheets(ticket),
    previewImport: ({ ticket, options }) => opener.preview(ticket, options),
    openFile: command(({ ticket, options }) => opener.open(ticket, options)),
    save: command(({ chooseName }) => saving.save(chooseName)),
    saveCleanCopy: command(() => saving.saveCleanCopy()),
    exportFile: command(({ kind }) => saving.export(kind)),
    saveUpload: command(({ ticket }) => saving.saveUpload(ticket)),

    ...lessonHandlers(parts, tables),
    ...writingHandlers(parts),
    ...handOutHandlers(parts, tables),
    ...markingHandlers(parts),
    ...gameHandlers(parts),
    ...overviewHandlers(parts),
    cancelComparison: () => parts.traces.cancelComparison(),
    copyScene: command(async ({ scene, tick, title }) => {
      const { instance, header } = course.scene(scene).record;
      await workspace.create(title, instance, header.settings);
      await workspace.current.seek(tick);
    }),
    explain: ({ tick, cursor }) =>
      course.explain(run(), positionAt(tick, run().header().settings.algorithm), cursor),

    theory: (input) => quietJobs.run('theory', input),
    certify: (input) => quietJobs.run('certify', input),
    certificateMap: () => (map ??= quietJobs.run('certificateMap', undefined)),
    playRounds: (input) => quietJobs.run('playRounds', input),
    strengthLaws: withTables(strengthLaws),
    entryRule,
    rollRound: withTables(rollRound),
    neverWin: (input) => quietJobs.run('neverWin', input),
    studies: () => studyRunner.stored(),
    simulate: ({ trials, algorithms, order }) => studyRunner.simulate(trials, algorithms, order),
    sweep: ({ algorithms }) => studyRunner.sweep(algorithms),
    cancelStudy: () => studyRunner.cancel(),
    beyond: () => (beyond ??= quietJobs.run('beyond', undefined)),
    puzzle: ({ second, third }) => threeRounds(second, third),
  };
}
