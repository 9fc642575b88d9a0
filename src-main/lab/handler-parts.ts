import type { Answer, Checked, RequestName } from '../../shared/requests/requests.ts';
import type { Snapshot } from '../../shared/sessions/snapshot.ts';
import type { Adviser } from './games/adviser.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Course } from './lessons/course.ts';
import type { FileOpener } from './sessions/file-opener.ts';
import type { Notify } from './sessions/open-session.ts';
import type { Saving } from './sessions/saving.ts';
import type { SessionJobs } from './sessions/tasks.ts';
import type { Tickets } from './sessions/tickets.ts';
import type { Workspace } from './sessions/workspace.ts';
import type { StudyRunner } from './studies/study-runner.ts';
import type { Tasks } from './tasks.ts';
import type { Traces } from './traces.ts';

export type Handlers = {
  [Name in RequestName]: (input: Checked<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

/** What the handlers of requests work with. */
export interface Parts {
  workspace: Workspace;
  opener: FileOpener;
  saving: Saving;
  jobs: SessionJobs;
  /** For answers that need no session, and show no progress. */
  quietJobs: Jobs<Tasks>;
  course: Course;
  studyRunner: StudyRunner;
  traces: Traces;
  adviser: Adviser;
  tickets: Tickets;
  snapshot: () => Snapshot;
  notify: Notify;
  /** Whether the next snapshot has something to tell. */
  hasNotices: () => boolean;
  distFolder: string;
}
