import type { Ticket } from '../../../shared/sessions/files.ts';
import type { Notify } from './open-session.ts';
import type { SessionJobs } from './tasks.ts';
import type { Tickets } from './tickets.ts';
import type { Workspace } from './workspace.ts';

/** A host with native dialogs. Each gives null if the user backs out. */
export interface Dialogs {
  chooseSource(): Promise<string | null>;
  chooseTarget(suggestedName: string): Promise<string | null>;
}

/** What opening and saving the user’s files need. */
export interface FileParts {
  workspace: Workspace;
  jobs: SessionJobs;
  tickets: Tickets;
  notify: Notify;
  distFolder: string;
  /** Without dialogs, files leave as downloads. */
  dialogs: Dialogs | null;
  download: (ticket: Ticket) => void;
}
