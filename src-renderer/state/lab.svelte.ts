import type { Progress } from '../../shared/requests/bridge.ts';
import type { Edit } from '../../shared/run/edits.ts';
import type { Frame } from '../../shared/frames/frame.ts';
import type { CommandName, Payload } from '../../shared/requests/requests.ts';
import type { SessionInfo, Snapshot } from '../../shared/sessions/snapshot.ts';
import { ask } from '../host/ask.ts';
import { Cursor } from '../scene/cursor.ts';
import { notices } from '../host/notices.svelte.ts';
import type { Scene } from '../scene/scene.ts';
import { Lookahead } from '../scene/lookahead.svelte.ts';
import { reuseEqualParts } from '../scene/reuse.ts';
import { ui } from '../screen/ui.svelte.ts';

function loaded<Part>(part: Part | null): Part {
  if (part === null) throw new Error('the lab was drawn before its first snapshot');
  return part;
}

/** The open session, as the main process last reported it. */
class Lab implements Scene {
  progress = $state.raw<Progress | null>(null);
  readonly cursor = new Cursor((tick) => {
    const frame = this.#lookahead.at(tick);
    if (frame) this.#frame = frame;
    return this.#send('seek', { tick });
  });
  readonly #lookahead = new Lookahead();
  // Held apart, so that a step does not disturb what reads only the session.
  #session = $state.raw<SessionInfo | null>(null);
  #frame = $state.raw<Frame | null>(null);
  #pending = 0;

  /** Changes with the document, but not with the position. */
  readonly version = $derived(`${this.#session?.id} ${this.#session?.revision}`);

  get isReady(): boolean {
    return this.#session !== null;
  }

  get isWaiting(): boolean {
    return this.#pending > 0;
  }

  get session(): SessionInfo {
    return loaded(this.#session);
  }

  get frame(): Frame {
    return loaded(this.#frame);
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
    this.#session = reuseEqualParts(this.#session, snapshot.session);
    this.#frame = reuseEqualParts(this.#frame, snapshot.frame);
    if (!this.isWaiting) this.#lookahead.fetchAround(this.frame);
    for (const notice of snapshot.notices) notices.add(notice);
    if (snapshot.undecided) ui.dialog = { kind: 'import', ticket: snapshot.undecided };
    return true;
  }
}

export const lab = new Lab();
