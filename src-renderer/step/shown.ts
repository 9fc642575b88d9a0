import { getContext, setContext } from 'svelte';

const KEY = Symbol('is shown');

export function provideIsShown(isShown: () => boolean): void {
  setContext(KEY, isShown);
}

/** False inside a drawing that waits out of sight for its turn. */
export function useIsShown(): () => boolean {
  return getContext<(() => boolean) | undefined>(KEY) ?? (() => true);
}

/**
 * For state that belongs to the frame on screen. The result is `expected` until the component is
 * shown, follows `live` while it is, and then stays as it was.
 */
export function whileShown<Value>(live: () => Value, expected: () => Value): () => Value {
  const isShown = useIsShown();
  let last: { value: Value } | undefined;
  return () => {
    if (isShown()) last = { value: live() };
    return last ? last.value : expected();
  };
}
