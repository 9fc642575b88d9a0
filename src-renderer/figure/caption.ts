import { getContext, setContext, type Snippet } from 'svelte';

const KEY = Symbol('caption');

/** Gives the figures in a view the sentence that they keep when they fill the screen. */
export function provideCaption(caption: Snippet): void {
  setContext(KEY, caption);
}

export function useCaption(): Snippet | undefined {
  return getContext<Snippet | undefined>(KEY);
}
