import type { Notice } from '../../shared/snapshot.ts';

/** Reading time for a notice. An error stays until it is dismissed. */
const lifetime = (text: string): number => 3000 + 50 * text.length;

class Notices {
  shown = $state.raw<Notice[]>([]);

  add(notice: Notice): void {
    this.shown = [...this.shown.filter(({ text }) => text !== notice.text).slice(-2), notice];
    if (notice.kind === 'info') setTimeout(() => this.dismiss(notice), lifetime(notice.text));
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();
