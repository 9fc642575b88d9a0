import { untrack } from 'svelte';
import { nextPaint } from './paint.ts';

/**
 * A value that follows its source after the next paint, unless the source has changed again by then.
 * It is for work that cannot be seen, which then does not delay the picture.
 */
export class AfterPaint<Value> {
  value: Value;

  constructor(read: () => Value) {
    this.value = $state.raw(untrack(read));
    $effect(() => {
      const next = read();
      let isLatest = true;
      void nextPaint().then(() => isLatest && (this.value = next));
      return () => (isLatest = false);
    });
  }
}
