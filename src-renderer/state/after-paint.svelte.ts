import { untrack } from 'svelte';
import { nextPaint } from './paint.ts';

/** A value that follows its source one painted frame late. It is for marks that cannot be seen. */
export class AfterPaint<Value> {
  value: Value;

  constructor(read: () => Value) {
    this.value = $state.raw(untrack(read));
    $effect(() => {
      const next = read();
      void nextPaint().then(() => (this.value = next));
    });
  }
}
