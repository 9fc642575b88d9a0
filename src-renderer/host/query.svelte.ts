import { tick } from 'svelte';

/** The answer to a question that is asked again whenever the state that it reads changes. */
export class Query<Value> {
  /** The last answer stays until the next one comes, so that nothing flickers. */
  value = $state.raw<Value | null>(null);
  /** Whether `value` answers an earlier question. */
  isOutdated = $state(false);
  #refreshes = $state(0);
  #answered: Promise<void> | undefined;

  /** `watch` reads any state that the question depends on but does not mention. */
  constructor(ask: () => Promise<Value | null> | null, watch?: () => unknown) {
    $effect(() => {
      void [this.#refreshes, watch?.()];
      let isCurrent = true;
      const asked = ask();
      if (asked === null) this.value = null;
      this.isOutdated = asked !== null;
      this.#answered = asked?.then((value) => {
        if (!isCurrent) return;
        this.value = value;
        this.isOutdated = false;
      });
      return () => {
        isCurrent = false;
      };
    });
  }

  /** Resolves when the answer to the present question is on screen. */
  async settled(): Promise<void> {
    await tick();
    await this.#answered;
    await tick();
  }

  refresh(): Promise<void> {
    this.#refreshes++;
    return this.settled();
  }
}
