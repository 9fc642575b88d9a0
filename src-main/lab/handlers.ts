import type { Answer, Checked, RequestName } from '../../shared/requests.ts';
import type { RunReader } from '../../shared/run-reader.ts';
import { DEFAULT_SETTINGS } from '../../shared/settings.ts';
import type { Snapshot } from '../../shared/snapshot.ts';
import { instancePage } from './frames/instance-page.ts';
import { ledgerDetail, mixture, trialFilling } from './frames/probes.ts';
import { BLANK, exampleList } from './gallery.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Transfers } from './sessions/transfers.ts';
import type { Workspace } from './sessions/workspace.ts';

export type Handlers = {
  [Name in RequestName]: (input: Checked<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

interface Parts {
  workspace: Workspace;
  transfers: Transfers;
  jobs: Jobs;
  snapshot: () => Snapshot;
}

/** Which part of the lab answers each request. */
export function createHandlers({ workspace, transfers, jobs, snapshot }: Parts): Handlers {
  const command =
    <Input>(act: (input: Input) => void | Promise<void>) =>
    async (input: Input): Promise<Snapshot> => {
      await act(input);
      return snapshot();
    };
  const run = (): RunReader => workspace.current.file.run;

  return {
    snapshot,
    seek: command(({ tick }) => workspace.current.seek(tick)),
    edit: command(({ edit }) => workspace.current.revise(edit)),
    undo: command(() => workspace.current.revise('undo')),
    redo: command(() => workspace.current.revise('redo')),
    cancel: () => {
      jobs.cancel();
      return null;
    },

    mixture: (input) => mixture(run(), input),
    trialFilling: (input) => trialFilling(run(), input),
    ledgerDetail: (input) => ledgerDetail(run(), input),
    instancePage: (input) => instancePage(run(), input),

    examples: exampleList,
    newSession: command(() => workspace.create('Untitled', BLANK, DEFAULT_SETTINGS)),
    openExample: command(({ name }) => workspace.openExample(name)),
    generate: command((recipe) => workspace.generate(recipe)),

    pastSessions: () => workspace.shelf.list(workspace.current.id),
    reopenSession: command(({ session }) => workspace.reopen(session)),
    renameSession: command(({ session, title }) => workspace.rename(session, title)),
    deleteSession: command(({ session }) => workspace.delete(session)),

    chooseFile: () => transfers.choose(),
    recentFiles: () => transfers.recent(),
    fileKind: ({ ticket }) => transfers.kindOf(ticket),
    previewImport: ({ ticket, options }) => transfers.preview(ticket, options),
    openFile: command(({ ticket, options }) => transfers.open(ticket, options)),
    save: command(({ chooseName }) => transfers.save(chooseName)),
    exportFile: command(({ kind }) => transfers.export(kind)),
  };
}
