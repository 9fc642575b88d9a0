<!--
@component
A small drawn mark that stands in a line of words, or in a key.
-->
<script lang="ts" module>
  import { check, cross, diamond, emptySet, ring, star, wedge } from './glyphs.ts';
  import { box, horizontal, vertical } from './paths.ts';

  /** Each in a box of 14 by 14, with the classes that paint it. */
  export const SIGNS = {
    check: [check(7, 7, 4.5), 'curve'],
    cross: [cross(7, 7, 4), 'curve'],
    star: [star(7, 7.5, 6.5), 'hue'],
    diamond: [diamond(7, 7, 5.5), 'hue'],
    wedge: [wedge(7, 7, 4.5), 'hue'],
    dot: [ring(7, 7, 5), 'hue'],
    ring: [ring(7, 7, 5.5), 'outline'],
    block: [box(1, 1, 13, 13), 'hue'],
    tint: [box(1, 1, 13, 13), 'tint outline'],
    bar: [box(4, 1, 10, 13), 'hue'],
    line: [horizontal(7, 0, 14), 'curve'],
    hairline: [horizontal(7, 0, 14), 'outline'],
    dashes: [horizontal(7, 0, 14), 'outline dashed'],
    upright: [vertical(7, 0, 14), 'outline dotted'],
    post: [vertical(7, 0, 14), 'outline'],
    empty: [emptySet(7, 7, 6), 'outline'],
  } as const;

  export type SignName = keyof typeof SIGNS;
</script>

<script lang="ts">
  /** Without a `label` it is only for the eye. */
  const { of, color, label }: { of: SignName; color?: string; label?: string } = $props();
</script>

<svg
  class="sign"
  viewBox="0 0 14 14"
  style:color
  role="img"
  aria-label={label}
  aria-hidden={label ? undefined : true}
>
  <path class={SIGNS[of][1]} d={SIGNS[of][0]} />
</svg>

<style>
  svg {
    flex: none;
    width: 1em;
    height: 1em;
    vertical-align: -0.15em;
  }
</style>
