/** Sends moves one at a time. Those made meanwhile merge, so a held key never builds a backlog. */
export class Cursor {
  readonly #go: (tick: number) => Promise<unknown>;
  #target: number | null = null;
  #arrived: Promise<void> = Promise.resolve();

  constructor(go: (tick: number) => Promise<unknown>) {
    this.#go = go;
  }

  /** Where the moves so far will end, or null if none is under way. */
  get target(): number | null {
    return this.#target;
  }

  /** Resolves when no move is left. */
  get arrived(): Promise<void> {
    return this.#arrived;
  }

  moveTo(tick: number): Promise<void> {
    const isMoving = this.#target !== null;
    this.#target = tick;
    if (!isMoving) this.#arrived = this.#travel();
    return this.#arrived;
  }

  async #travel(): Promise<void> {
    while (this.#target !== null) {
      const tick = this.#target;
      await this.#go(tick);
      if (this.#target === tick) this.#target = null;
    }
  }
}
