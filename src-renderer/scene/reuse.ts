function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** `Object.keys` would make a string of each index of an array, which is slow. */
function keysOf(value: object): (string | number)[] {
  return Array.isArray(value) ? value.map((_, index) => index) : Object.keys(value);
}

/**
 * `next`, with every part that equals the same part of `previous` replaced by it. Svelte compares
 * by identity, so it then redraws only what a step really changed.
 */
export function reuseEqualParts<Value>(previous: unknown, next: Value): Value {
  if (
    previous === next ||
    !isObject(previous) ||
    !isObject(next) ||
    Array.isArray(previous) !== Array.isArray(next)
  )
    return next;
  const parts: Record<string, unknown> = next;
  const keys = keysOf(parts);
  let isSame = keys.length === keysOf(previous).length;
  for (const key of keys) {
    parts[key] = reuseEqualParts(previous[key], parts[key]);
    isSame &&= parts[key] === previous[key];
  }
  return isSame ? (previous as Value) : next;
}

/** Gives a derived value the same treatment: what is unchanged since last time keeps its identity. */
export class Stable<Value> {
  #last: Value | undefined;

  of(next: Value): Value {
    return (this.#last = reuseEqualParts(this.#last, next));
  }
}
