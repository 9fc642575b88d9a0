import { untrack } from 'svelte';
import { nextPaint } from './paint.ts';

/** A value that follows its source once that has been painted and stands still. It is for marks that cannot be seen. */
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
