<!--
@component
The axes of a band's curves, and the parts of its mixture as dots sized by their chance.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import { sum } from '../../../shared/basics/arrays.ts';
  import type { BandCurves } from '../../../shared/frames/level.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { MixturePart } from '../../../shared/frames/probes.ts';
  import Formula from '../../figure/Formula.svelte';
  import { term } from '../../terms/term.ts';

  interface Props {
    curves: BandCurves;
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    heightOf: (part: MixturePart) => number;
  }

  const { curves, x, y, heightOf }: Props = $props();

  const [left, right] = $derived(x.range());
  const [bottom, top] = $derived(y.range());
  const parts = $derived(
    curves.parts.length > 1 ? curves.parts.filter(({ chance }) => chance > 0.002) : [],
  );
  const mean = $derived(sum(curves.parts.map(heightOf)));
  const streak = $derived(`$x$ = ${num(curves.streak, 3)}`);
</script>

<path class="axis" d="M{left},{top}V{bottom}H{right}" />
<g
  {...term('streak')}
  data-tip="The streak before this step: {exact(curves.streak)}{curves.parts.length > 1
    ? ', on average'
    : ''}"
>
  <path class="outline" d="M{x(curves.streak)},{bottom - 3}v7" />
  <Formula
    class={x(curves.streak) - left > 50 ? 'end' : ''}
    x={x(curves.streak) + (x(curves.streak) - left > 50 ? 0 : -12)}
    y={bottom + 11}
    text={streak}
  />
</g>
{#each parts as part, index (index)}
  <path
    class="axis"
    d="M{x(part.x)},{y(heightOf(part) / part.chance)}L{x(curves.streak)},{y(mean)}"
  />
  <circle
    class="tint outline"
    cx={x(part.x)}
    cy={y(heightOf(part) / part.chance)}
    r={2 + 7 * Math.sqrt(part.chance)}
    {...term('mixture')}
    data-tip="With chance {exact(part.chance)}: x = {exact(part.x)}, c = {exact(part.c)}"
  />
{/each}
