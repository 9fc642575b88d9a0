import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { z } from 'zod';
import type { LabEvent, Reply } from '../../shared/requests/bridge.ts';
import { LabError, messageOf } from '../../shared/basics/errors.ts';
import type { Ticket } from '../../shared/sessions/files.ts';
import { Ambiguous } from '../../shared/sessions/import.ts';
import {
  OVERVIEW_REQUESTS,
  type OverviewRequest,
} from '../../shared/requests/overview-requests.ts';
import {
  type Answer,
  type Checked,
  type RequestName,
  REQUESTS,
} from '../../shared/requests/requests.ts';
import type { Notice, Snapshot } from '../../shared/sessions/snapshot.ts';
import { asReply, explained } from './failures.ts';
import { Adviser } from './games/adviser.ts';
import type { Handlers } from './handler-parts.ts';
import { createHandlers } from './handlers.ts';
import { followReminders } from './hand-outs/reminders.ts';
import { Jobs } from './jobs/jobs.ts';
import type { Notify } from './sessions/open-session.ts';
import { SessionFolder } from './sessions/session-folder.ts';
import { Saving } from './sessions/saving.ts';
import { Tickets } from './sessions/tickets.ts';
import { FileOpener } from './sessions/file-opener.ts';
import type { Dialogs, FileParts } from './sessions/file-parts.ts';
import { SESSION_TASKS, type SessionJobs } from './sessions/tasks.ts';
import { Workspace } from './sessions/workspace.ts';
import { Course } from './lessons/course.ts';
import { StudyRunner } from './studies/study-runner.ts';
import { STUDY_TASKS } from './studies/tasks.ts';
import { TASKS } from './tasks.ts';
import { Traces } from './traces.ts';

/** What the service needs from the program that runs it. */
export interface Host {
  home: string;
  /** The built files: the worker, the renderer and the lessons. */
  distFolder: string;
  dialogs: Dialogs | null;
  emit: (event: LabEvent) => void;
}

/**
 * These skip the queue. Cancel must not wait for the work that it stops, and the others must not
 * hold up stepping.
 */
const OUT_OF_TURN: RequestName[] = [
  'cancel',
  'cancelStudy',
  'cancelComparison',
  'simulate',
  'sweep',
  'theory',
  'beyond',
  'certify',
  'certificateMap',
  'playRounds',
  'strengthLaws',
  'entryRule',
  'rollRound',
  'neverWin',
];

/** These wait for earlier requests, but may then take long on a worker while stepping goes on. */
const LONG_READS: RequestName[] = [
  'adversaryPreview',
  'adversaryHint',
  'greedyValue',
  ...(Object.keys(OVERVIEW_REQUESTS) as OverviewRequest[]),
];

const STUDIES: RequestName[] = ['simulate', 'sweep'];

/** How often an idle lab looks after its library. */
const UPKEEP_MS = 3000;

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}

function openFolder(home: string, notify: Notify): SessionFolder {
  try {
    return new SessionFolder(home, notify);
  } catch (error) {
    notify(
      'error',
      `${messageOf(explained(error, `use ${home}`))} Sessions are kept in a temporary folder, so save your work as a file.`,
    );
    return new SessionFolder(mkdtempSync(join(tmpdir(), 'ocs-lab-home-')), notify);
  }
}

/** The one service behind every host: requests in, frames out. */
export class Lab {
  readonly tickets = new Tickets();
  readonly opener: FileOpener;
  readonly #saving: Saving;
  readonly #host: Host;
  readonly #jobs: SessionJobs;
  readonly #workspace: Workspace;
  readonly #studyRunner: StudyRunner;
  readonly #traces: Traces;
  readonly #adviser: Adviser;
  readonly #course: Course;
  readonly #handlers: Handlers;
  readonly #notices: Notice[] = [];
  readonly #upkeep: NodeJS.Timeout;
  #queue: Promise<unknown> = Promise.resolve();
  #announced = '';
  #undecided: Ticket | undefined;

  constructor(host: Host) {
    const notify: Notify = (kind, text) => void this.#notices.push({ kind, text });
    const workerPath = join(host.distFolder, 'worker.cjs');
    const jobs = new Jobs(SESSION_TASKS, workerPath, (progress) =>
      host.emit({ type: 'progress', progress }),
    );
    const workspace = new Workspace(openFolder(host.home, notify), jobs, notify);
    this.#host = host;
    this.#jobs = jobs;
    this.#workspace = workspace;
    const parts: FileParts = {
      workspace,
      jobs,
      notify,
      tickets: this.tickets,
      dialogs: host.dialogs,
      distFolder: host.distFolder,
      download: (ticket) => host.emit({ type: 'download', ticket }),
    };
    this.opener = new FileOpener(parts);
    this.#saving = new Saving(parts);
    this.#course = new Course(
      join(host.distFolder, 'lessons'),
      workspace.folder.library.lessons,
      notify,
    );
    followReminders(workspace.folder.home, this.#course.store);
    const studyJobs = new Jobs(STUDY_TASKS, workerPath, (progress) => {
      host.emit({ type: 'study', progress });
      // A study opens the session by its path to store its results, so a missing file is written back
      // now.
      void this.#restoreInTurn();
    });
    this.#studyRunner = new StudyRunner(workspace, studyJobs, host.distFolder);
    this.#traces = new Traces(workspace, workerPath, (progress) =>
      host.emit({ type: 'overview', progress }),
    );
    this.#adviser = new Adviser(workspace, workerPath, (progress) =>
      host.emit({ type: 'progress', progress }),
    );
    this.#handlers = createHandlers({
      adviser: this.#adviser,
      traces: this.#traces,
      studyRunner: this.#studyRunner,
      course: this.#course,
      tickets: this.tickets,
      quietJobs: new Jobs(TASKS, workerPath, () => undefined),
      workspace,
      jobs,
      opener: this.opener,
      saving: this.#saving,
      snapshot: () => this.#snapshot(),
      notify,
      hasNotices: () => this.#notices.length > 0,
      distFolder: host.distFolder,
    });
    this.#upkeep = setInterval(() => {
      this.#tendLibrary();
      workspace.folder.keeper.renewSpare();
    }, UPKEEP_MS).unref();
  }

  /** Takes unchecked input, and never throws. */
  request(name: unknown, payload: unknown): Promise<Reply<unknown>> {
    if (!isRequestName(name))
      return Promise.resolve({ ok: false, message: 'The lab has no such request.' });
    const answer = (): Promise<Reply<unknown>> => asReply(() => this.#answer(name, payload));
    if (LONG_READS.includes(name)) {
      // The queue waits only until the handler has begun. By then it has read the session's present
      // state.
      const begin = async (): Promise<[Promise<Reply<unknown>>]> => {
        const prepared = await asReply(() => this.#prepare());
        return [
          prepared.ok ? asReply(() => this.#handle(name, payload)) : Promise.resolve(prepared),
        ];
      };
      return this.#inTurn(begin).then(([reply]) => reply);
    }
    return OUT_OF_TURN.includes(name) ? answer() : this.#inTurn(answer);
  }

  /** Opens a file from the command line. If it cannot, the window will say why. */
  async openAtStart(path: string): Promise<Reply<void>> {
    this.#workspace.folder.rememberPlace({ view: 'step', lesson: null });
    const ticket = this.tickets.forPath(path);
    const { id } = ticket;
    const reply = await this.#inTurn(() =>
      asReply(async () => {
        this.#tendLibrary();
        this.#workspace.restore();
        if ((await this.opener.kindOf(id)) !== 'lesson') return this.#openOrAsk(ticket);
        const lesson = this.#course.openFile(this.tickets.redeem(id));
        this.#workspace.folder.rememberPlace({ view: 'lessons', lesson: lesson.id });
      }),
    );
    if (!reply.ok && reply.message) this.#notices.push({ kind: 'error', text: reply.message });
    return reply;
  }

  async close(): Promise<void> {
    clearInterval(this.#upkeep);
    this.#jobs.cancel();
    await Promise.all([this.#queue, this.#studyRunner.cancel()]);
    await Promise.all([this.#traces.close(), this.#adviser.cancel()]);
    this.#tendLibrary();
    this.#workspace.close();
    this.tickets.close();
  }

  async #openOrAsk(ticket: Ticket): Promise<void> {
    try {
      await this.opener.open(ticket.id, undefined, () => (this.#undecided = ticket));
    } catch (error) {
      if (!(error instanceof Ambiguous)) throw error;
      this.#undecided = ticket;
    }
  }

  /** `work` must not reject. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result;
    return result;
  }

  async #restoreInTurn(): Promise<void> {
    if (this.#workspace.isDetached)
      await this.#inTurn(() => asReply(() => this.#workspace.restore()));
  }

  async #answer<Name extends RequestName>(name: Name, payload: unknown): Promise<Answer<Name>> {
    if (!OUT_OF_TURN.includes(name)) await this.#prepare();
    else if (STUDIES.includes(name) && this.#workspace.isDetached) await this.#restoreInTurn();
    return this.#handle(name, payload);
  }

  /** Mends the library's file, and stores whatever has been waiting for room. It never throws. */
  #tendLibrary(): void {
    const { keeper, library } = this.#workspace.folder;
    try {
      keeper.restore();
      library.lessons.recordWaiting();
      this.#course.own.storeWaiting();
    } catch {
      // A request that needs the library will name the cause, and the others can go on.
    }
  }

  async #prepare(): Promise<void> {
    this.#tendLibrary();
    await this.#workspace.ensureOpen();
    this.#workspace.restore();
  }

  async #handle<Name extends RequestName>(name: Name, payload: unknown): Promise<Answer<Name>> {
    const schema: z.ZodType = REQUESTS[name].input;
    const checked = schema.safeParse(payload);
    if (!checked.success) throw new LabError(checked.error.issues[0].message);
    return this.#handlers[name](checked.data as Checked<Name>);
  }

  #snapshot(): Snapshot {
    // If the working file was deleted during the command, write it back before confirming the work.
    this.#workspace.restore();
    const { current } = this.#workspace;
    const info = current.info();
    // Tell other windows on the same lab, so that they do not edit an outdated session.
    const version = `${info.id} ${info.revision}`;
    if (version !== this.#announced)
      this.#host.emit({ type: 'changed', session: info.id, revision: info.revision });
    this.#announced = version;
    const undecided = this.#undecided;
    this.#undecided = undefined;
    return {
      session: { ...info, file: this.#saving.linkedFile(info) },
      frame: current.frame(),
      notices: this.#notices.splice(0),
      ...(undecided && { undecided }),
    };
  }
}
