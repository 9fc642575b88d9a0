<!--
  @component
  Definition 11 on one gap: a vertex's rounds, and below them its bound against its true chance.
-->
<script lang="ts">
  import { range } from '../../../shared/basics/arrays.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { GapStudy } from '../../../shared/plots/theory.ts';
  import Formula from '../../figure/Formula.svelte';
  import LineChart from '../../figure/LineChart.svelte';
  import { term } from '../../terms/term.ts';
  import { gapChart, openingStop } from './charts/shares.ts';

  const { gap, width, height }: { gap: GapStudy; width: number; height: number } = $props();

  const STRIP = 74;
  const BAR = { y: 20, height: 20, rx: 2 };

  let dragged = $state<number>();

  const { share, cut } = $derived(
    gap.stops.find((stop) => stop.share === dragged) ?? gap.stops[openingStop(gap)],
  );
  /** The width of a whole share, such that the widest gap fits. */
  const unit = $derived(width / (2 * gap.length + gap.stops[gap.stops.length - 1].share));
  const [streakWidth, gapWidth] = $derived([unit * gap.length, unit * share]);
  const gapLeft = $derived((width - gapWidth) / 2);
  const pitch = $derived(streakWidth / gap.rounds);
</script>

{#each [gapLeft - streakWidth, gapLeft + gapWidth] as left, side (side)}
  <g
    {...term('counted')}
    data-tip="{gap.rounds} counted rounds, whose shares add up to {num(gap.length)}"
  >
    {#each range(gap.rounds) as round (round)}
      <rect class="hue" {...BAR} x={left + round * pitch + 1} width={pitch - 2} />
    {/each}
    <Formula
      class="hue middle"
      x={left + streakWidth / 2}
      y={8}
      text="$S_{side + 1}$: shares of {num(gap.length)} in all"
    />
  </g>
{/each}
<g {...term('gap')}>
  <rect class="tint outline" {...BAR} x={gapLeft} width={Math.max(0.5, gapWidth)} />
  <Formula class="hue end" x={width / 2 - 40} y={52} text="the gap" />
</g>
<g {...term('cut')}>
  <Formula class="hue" x={width / 2 - 37} y={52} text="cuts with chance $ρ$ = {num(cut)}" />
</g>
<g transform="translate(0 {STRIP})">
  <LineChart {...gapChart(gap)} {width} height={height - STRIP} bind:dragged />
</g>
