import type { Notice } from '../../shared/sessions/snapshot.ts';

/** Reading time for a notice. An error has no time limit. */
const lifetime = (text: string): number => 3000 + 50 * text.length;

/** A click can refuse the field that it leaves and succeed itself, all in one moment. */
const LEAST_SHOWN_MS = 1500;

class Notices {
  shown = $state.raw<Notice[]>([]);
  readonly #readRefusals = new WeakSet<Notice>();

  add(notice: Notice): void {
    this.shown = [...this.shown.filter(({ text }) => text !== notice.text).slice(-2), notice];
    if (notice.kind === 'info') setTimeout(() => this.dismiss(notice), lifetime(notice.text));
  }

  /** Says why something that the user asked for was not done. */
  refuse(text: string): void {
    const notice: Notice = { kind: 'error', text };
    this.add(notice);
    setTimeout(() => this.#readRefusals.add(notice), LEAST_SHOWN_MS);
  }

  /** The user has gone on to something that worked. */
  dismissRefusals(): void {
    for (const notice of this.shown) if (this.#readRefusals.has(notice)) this.dismiss(notice);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();
