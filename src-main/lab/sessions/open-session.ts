import type { Direction } from '../../../db/history-store.ts';
import type { SessionFile } from '../../../db/session-file.ts';
import type { Edit } from '../../../shared/run/edits.ts';
import { Cancelled, LabError, messageOf } from '../../../shared/basics/errors.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import { type Position, positionAt, tickOf } from '../../../shared/run/position.ts';
import type { Notice, SessionInfo } from '../../../shared/sessions/snapshot.ts';
import { plural } from '../../../shared/run/words.ts';
import { settingsAfter } from '../edits/apply.ts';
import { explained } from '../failures.ts';
import { frameAt } from '../frames/frame.ts';
import { LIGHT_M } from '../jobs/shared-results.ts';
import type { Claim } from './claim.ts';
import type { SessionJobs } from './tasks.ts';

/** Up to this many edges and vertices, any task is over within a few frames. */
export const LIGHT_SIZE = 600;
const SETTLE_DELAY_MS = 500;

const OBSTACLES = { gone: 'its working file was deleted or moved', full: 'the disk is full' };

export type Notify = (kind: Notice['kind'], text: string) => void;

/** The session on screen: its position, its edits, and keeping its run up to date. */
export class OpenSession {
  readonly id: string;
  readonly claim: Claim;
  readonly #jobs: SessionJobs;
  readonly #notify: Notify;
  readonly #settler: NodeJS.Timeout;
  /** Not clamped to the run. If an edit removes this arrival, undoing the edit returns to it. */
  #position: Position;
  /** Not stored: a pin is a way of looking, and no part of the work. */
  #pins: { vertex: number; label: string }[] = [];
  #isStoring = true;

  constructor(claim: Claim, jobs: SessionJobs, notify: Notify) {
    this.id = claim.id;
    this.claim = claim;
    this.#jobs = jobs;
    this.#notify = notify;
    this.#position = claim.file.document.status().position;
    this.#settler = setTimeout(
      () => this.#store(() => this.file.settle()),
      SETTLE_DELAY_MS,
    ).unref();
  }

  get file(): SessionFile {
    return this.claim.file;
  }

  get position(): Position {
    return this.#position;
  }

  /** Whether a task that opened the session by its path would miss it. */
  get isDetached(): boolean {
    return this.claim.obstacle !== null;
  }

  /** For a task that writes. */
  writablePath(): string {
    const { obstacle } = this.claim;
    if (obstacle === null) return this.file.path;
    throw new LabError(
      `Could not update the session: ${OBSTACLES[obstacle]}. Use Save As to keep your work.`,
    );
  }

  get isLight(): boolean {
    const { counts, settings } = this.file.run.header();
    return (
      Math.max(counts.offline, counts.online, counts.edges) <= LIGHT_SIZE && settings.m <= LIGHT_M
    );
  }

  /** An edit may renumber the vertices. A pin then lapses, and never passes to another vertex. */
  get pinned(): number[] {
    return this.#pins
      .filter(({ vertex, label }) => this.#labelOf(vertex) === label)
      .map(({ vertex }) => vertex);
  }

  pin(vertices: number[]): void {
    this.#pins = vertices.map((vertex) => {
      const label = this.#labelOf(vertex);
      if (label === null) throw new LabError('That vertex is not in this instance.');
      return { vertex, label };
    });
  }

  frame(): Frame {
    // One transaction for the whole frame: each query would otherwise take its own locks.
    return this.file.consistently(() => frameAt(this.file.run, this.#position, this.pinned));
  }

  info(): Omit<SessionInfo, 'file'> {
    const { document, history } = this.file;
    const { title, revision } = document.status();
    const { algorithm } = document.settings();
    const notes = document.notes().map((note) => ({ ...note, tick: tickOf(note, algorithm) }));
    return {
      id: this.id,
      title,
      revision,
      undo: history.label('undo'),
      redo: history.label('redo'),
      notes,
    };
  }

  async seek(tick: number): Promise<void> {
    const { settings, counts, steps } = this.file.run.header();
    const lastTick = tickOf({ arrival: counts.online - 1, phase: 'account' }, settings.algorithm);
    const position = positionAt(Math.min(tick, lastTick), settings.algorithm);
    if (position.arrival >= steps) await this.completeRun();
    this.#position = position;
    this.#store(() => this.file.document.writePosition(position));
    this.#settler.refresh();
  }

  async revise(change: Edit | Direction): Promise<void> {
    const notices = await this.#jobs.run(
      'revise',
      { path: this.writablePath(), change },
      { label: 'Editing', isLight: this.isLight && !this.#isHeavy(change) },
    );
    if (notices.length > 0) this.#notify('info', notices.join(' '));
    await this.completeRun();
  }

  /** If the run is cut short, the user gets a notice, and the command that began it still succeeds. */
  async completeRun(): Promise<void> {
    if (this.file.run.isComplete()) return;
    try {
      const options = { label: 'Running the algorithm', isLight: this.isLight };
      const shortfall = await this.#jobs.run('run', { path: this.writablePath() }, options);
      if (shortfall) this.#notify('error', shortfall);
    } catch (error) {
      const taken = plural(this.file.run.header().steps, 'arrival');
      if (error instanceof Cancelled)
        this.#notify('info', `Stopped after ${taken}. Step past them to go on.`);
      else this.#notify('error', messageOf(explained(error, 'store the run')));
    }
  }

  close(): void {
    clearTimeout(this.#settler);
    this.claim.release();
  }

  /** Whether the change is slow even in a light session. */
  #isHeavy(change: Edit | Direction): boolean {
    const { history, document } = this.file;
    if (typeof change === 'string') return (history.next(change)?.settings?.m ?? 0) > LIGHT_M;
    if (change.kind === 'settings') return settingsAfter(document.settings(), change).m > LIGHT_M;
    return change.kind === 'paste' && change.text.length > 20 * LIGHT_SIZE;
  }

  #labelOf(vertex: number): string | null {
    const { run } = this.file;
    return vertex < run.header().counts.offline ? run.offlineLabel(vertex) : null;
  }

  /** Stepping goes on when the disk is full, and says so once. */
  #store(write: () => void): void {
    try {
      write();
      this.#isStoring = true;
    } catch (error) {
      if (this.#isStoring) this.#notify('error', messageOf(explained(error, 'store the position')));
      this.#isStoring = false;
    }
  }
}
