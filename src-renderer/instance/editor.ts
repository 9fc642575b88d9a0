import type { Edit } from '../../shared/run/edits.ts';
import type { InstancePage } from '../../shared/sessions/files.ts';
import { parseNumber } from '../widgets/parse-number.ts';

export type Side = 'offline' | 'online';

/** Edits in terms of the page on screen, for the grid and the graph alike. */
export class Editor {
  readonly page: InstancePage;
  readonly send: (edit: Edit) => Promise<void>;

  constructor(page: InstancePage, send: (edit: Edit) => Promise<void>) {
    this.page = page;
    this.send = send;
  }

  labelOf(side: Side, place: number): string {
    return side === 'offline' ? this.page.offline[place] : this.page.online[place].label;
  }

  /** An empty text removes the edge. One that is not yet a number is let go without a word. */
  async typeWeight(row: number, column: number, text: string): Promise<void> {
    const weight = text.trim() === '' ? 0 : parseNumber(text);
    if (weight !== null) await this.send({ kind: 'setWeight', ...this.#cell(row, column), weight });
  }

  paste(row: number, column: number, text: string): Promise<void> {
    return this.send({ kind: 'paste', ...this.#cell(row, column), text });
  }

  async rename(side: Side, place: number, text: string): Promise<void> {
    if (text.trim() !== '')
      await this.send({
        kind: 'rename',
        side,
        index: this.#index(side, place),
        label: text.trim(),
      });
  }

  remove(side: Side, place: number): Promise<void> {
    return this.send({ kind: 'remove', side, index: this.#index(side, place) });
  }

  async move(from: number, to: number): Promise<void> {
    const target = this.#index('online', to);
    if (target >= 0)
      await this.send({ kind: 'moveArrival', from: this.#index('online', from), to: target });
  }

  #index(side: Side, place: number): number {
    return place + (side === 'offline' ? this.page.firstVertex : this.page.firstArrival);
  }

  #cell(row: number, column: number): { vertex: number; arrival: number } {
    return { vertex: this.#index('offline', row), arrival: this.#index('online', column) };
  }
}
