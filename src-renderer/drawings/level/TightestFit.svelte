<!--
@component
The room against r drops as x → 0, where they are hardest to fit. This is (14).
-->
<script lang="ts" module>
  export const LENS_WIDTH = 80;
</script>

<script lang="ts">
  import { range } from '../../../shared/basics/arrays.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { BandCurves } from '../../../shared/frames/level.ts';
  import { term } from '../../terms/term.ts';
  import Budget, { type Entry } from './Budget.svelte';

  const { curves, left, bottom }: { curves: BandCurves; left: number; bottom: number } = $props();

  const { rate, atZero, rateBound } = $derived(curves);
  const middle = $derived(left + LENS_WIDTH / 2);
  const spent: Entry[] = $derived(
    range(Math.ceil(rate)).map((copy) => ['rate', atZero.drop * Math.min(1, rate - copy)]),
  );
</script>

<rect class="grid" fill="none" x={left} y="-4" width={LENS_WIDTH} height={bottom + 38} rx="8" />
<Budget
  caption="x → 0"
  budget={['room', atZero.room]}
  {spent}
  holds={atZero.fits}
  x={middle}
  top={2}
  {bottom}
/>
<g {...term('bound')} data-tip="The most drops that fit as x → 0: the right side of (14)">
  <text class="middle" x={middle} y={bottom + 16}>
    {rateBound === null ? 'no drop' : `${num(Math.max(0, rateBound))} fit`}
  </text>
</g>
