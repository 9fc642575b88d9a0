<!--
@component
A band's distribution over the charge: as it was, as it is, and as a reset would leave it.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { BandCharge } from '../../../shared/frames/level.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import Formula from '../../figure/Formula.svelte';
  import { box, polyline } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  const { charge, width, bottom }: { charge: BandCharge; width: number; bottom: number } = $props();

  /** Charges with less than this part of the highest bar are left off the axis. */
  const VISIBLE = 0.02;
  const KEY = 74;

  const { before, after, forgotten } = $derived(charge);
  const highest = $derived(greatest([...before, ...after, ...forgotten]) || 1);
  const count = $derived(Math.max(8, before.findLastIndex((mass) => mass > VISIBLE * highest) + 2));
  const x = $derived(scaleLinear([0, Math.min(count, before.length)], [2, width]));
  const y = $derived(scaleLinear([0, highest], [bottom, 6]));
  const shown = (masses: number[]): Point[] => masses.slice(0, count).map((mass, z) => [z, mass]);
  const outline = $derived(shown(before).map(([z, mass]) => `V${y(mass)}H${x(z + 1)}`));
  const keyX = $derived(width - KEY);
</script>

<g {...term('mass')}>
  {#each shown(after) as [z, mass] (z)}
    <path
      class="hue bar"
      d={box(x(z) + 0.6, y(mass), x(z + 1) - 0.6, bottom)}
      data-tip="Charge {z}, and no win yet: {exact(before[z])} before, {exact(mass)} now"
    />
  {/each}
  <path class="hue bar" d={box(keyX, 19, keyX + 12, 28)} />
  <Formula class="hue over" x={keyX + 17} y={23} text="now, $μ$" />
</g>
<path class="before" d="M{x(0)},{bottom}{outline.join('')}M{keyX},8h12" />
<text class="note over" x={keyX + 17} y="8">before</text>
<g {...term('forgotten')} data-tip="The same y, spread as if nothing were known of the charge">
  <path
    class="curve"
    stroke-dasharray="1 4"
    stroke-linecap="round"
    d="{polyline(shown(forgotten), (z) => x(z + 0.5), y)}M{keyX + 1},38h11"
  />
  <text class="hue over" x={keyX + 17} y="38">if reset</text>
</g>

<path class="axis" d="M{x(0)},{bottom}H{width}" />
<g aria-hidden="true">
  {#each x.ticks(4).filter((z) => x(z + 0.5) < width - 64) as z (z)}
    <text class="tick middle" x={x(z + 0.5)} y={bottom + 11}>{z}</text>
  {/each}
</g>
<g {...term('charge')} data-tip="Entries since the coin last fired. A higher charge wins more.">
  <Formula class="hue end" x={width} y={bottom + 11} text="charge $z$" />
</g>

<style>
  .bar {
    fill-opacity: 0.55;
  }

  .before {
    stroke: var(--muted);
  }
</style>
