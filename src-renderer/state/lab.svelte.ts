import type { Progress } from '../../shared/bridge.ts';
import type { Edit } from '../../shared/edits.ts';
import type { Frame } from '../../shared/frame.ts';
import type { CommandName, Payload } from '../../shared/requests.ts';
import type { SessionInfo, Snapshot } from '../../shared/snapshot.ts';
import { ask, paintFirst } from './ask.ts';
import { Cursor } from './cursor.ts';
import { notices } from './notices.svelte.ts';
import type { Scene } from './scene.ts';
import { Lookahead } from './lookahead.svelte.ts';
import { reuseEqualParts } from './reuse.ts';
import { ui } from './ui.svelte.ts';

/** The open session, as the main process last reported it. */
class Lab implements Scene {
  progress = $state.raw<Progress | null>(null);
  readonly cursor = new Cursor((tick) => {
    const frame = this.#lookahead.at(tick);
    if (frame) this.#show({ ...this.#loaded, frame });
    return this.#send('seek', { tick });
  });
  readonly #lookahead = new Lookahead();
  #snapshot = $state.raw<Snapshot | null>(null);
  #pending = 0;

  /** Changes with the document, but not with the position. */
  readonly version = $derived(`${this.#snapshot?.session.id} ${this.#snapshot?.session.revision}`);

  get isReady(): boolean {
    return this.#snapshot !== null;
  }

  get isWaiting(): boolean {
    return this.#pending > 0;
  }

  get session(): SessionInfo {
    return this.#loaded.session;
  }

  get frame(): Frame {
    return this.#loaded.frame;
  }

  get next(): Frame | undefined {
    return this.#lookahead.at(this.frame.tick + 1);
  }

  /** False if the lab refused; the user has then been told why. */
  async command<Name extends CommandName>(name: Name, payload: Payload<Name>): Promise<boolean> {
    await this.cursor.arrived;
    const isDone = await this.#send(name, payload);
    if (isDone && name !== 'snapshot') notices.dismissRefusals();
    return isDone;
  }

  edit(edit: Edit): Promise<boolean> {
    return this.command('edit', { edit });
  }

  async #send<Name extends CommandName>(name: Name, payload: Payload<Name>): Promise<boolean> {
    this.#lookahead.clear();
    this.#pending++;
    const snapshot: Snapshot | null = await ask(name, payload);
    this.#pending--;
    if (!snapshot) return false;
    this.#show(snapshot);
    if (!this.isWaiting) this.#lookahead.fetchAround(this.frame);
    for (const notice of snapshot.notices) notices.add(notice);
    if (snapshot.undecided) ui.dialog = { kind: 'import', ticket: snapshot.undecided };
    return true;
  }

  #show(snapshot: Snapshot): void {
    if (snapshot.frame.tick !== this.#snapshot?.frame.tick) paintFirst();
    this.#snapshot = reuseEqualParts(this.#snapshot, snapshot);
  }

  get #loaded(): Snapshot {
    if (!this.#snapshot) throw new Error('the lab was drawn before its first snapshot');
    return this.#snapshot;
  }
}

export const lab = new Lab();
