import type { Component } from 'svelte';

export interface Size {
  width: number;
  height: number;
}

/** A component with its props, as a value that a record can hold. A drawing still lacks its size. */
export interface Bound {
  Part: Component<Partial<Size>>;
  props: object;
}

export function bound<Props extends object>(
  Part: Component<Props>,
  props: Omit<NoInfer<Props>, keyof Size>,
): Bound {
  // The props have been checked against the component, and the two are never parted.
  return { Part: Part as Bound['Part'], props };
}
