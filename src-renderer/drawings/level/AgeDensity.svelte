<!--
@component
A band's distribution over the age: as it was, as it is, and as a reset would leave it. Along the
axis a fresh vertex's age is spread evenly, so any slope is what the books know of a loser.
-->
<script lang="ts">
  import { mean, scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { BandAges } from '../../../shared/frames/level.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import { POINT_RATE } from '../../../shared/run/clocks.ts';
  import Formula from '../../figure/Formula.svelte';
  import { box, horizontal, polyline, region } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  const { ages, width, bottom }: { ages: BandAges; width: number; bottom: number } = $props();

  const KEY_HEIGHT = 24;
  const TICKS = [0, 0.1, 0.25];

  const { before, after } = $derived(ages);
  const x = $derived(scaleLinear([0, 1], [4, width]));
  const y = $derived(scaleLinear([0, greatest([...before, ...after]) || 1], [bottom, KEY_HEIGHT]));

  const even = $derived(y(mean(after) ?? 0));

  /** The first and last values reach the ends of the axis. */
  const curveOf = (density: number[]): Point[] => [
    [0, density[0]],
    ...density.map((value, k): Point => [(k + 1) / (density.length + 1), value]),
    [1, density[density.length - 1]],
  ];
</script>

<g {...term('mass')} data-tip="The chance of this age and of no win yet, smoothed. Its area is y.">
  <path
    class="hue area"
    d={region([[0, 0], ...curveOf(after), [1, 0]], x, y) + box(70, 4, 82, 13)}
  />
  <Formula class="hue" x={87} y={8} text="now, $ν$" />
</g>
<path class="before" d={polyline(curveOf(before), x, y) + horizontal(8, 4, 16)} />
<text class="note" x="21" y="8">before</text>
<g {...term('forgotten')} data-tip="The same y, spread as if nothing were known of the age">
  <path
    class="curve"
    stroke-dasharray="1 4"
    stroke-linecap="round"
    d={horizontal(even, x(0), x(1))}
  />
  <text class="hue over" x={x(0) + 2} y={Math.max(KEY_HEIGHT, even - 9)}>if reset</text>
</g>

<path class="axis" d={horizontal(bottom, x(0), x(1))} />
<g aria-hidden="true">
  {#each TICKS as age (age)}
    <text class="tick middle" x={x(-Math.expm1(-POINT_RATE * age))} y={bottom + 11}>{age}</text>
  {/each}
</g>
<g {...term('age')} data-tip="The time since its last point. An older vertex will score higher.">
  <text class="hue end" x={width} y={bottom + 11}>age</text>
</g>

<style>
  .area {
    fill-opacity: 0.55;
  }

  .before {
    stroke: var(--muted);
  }
</style>
