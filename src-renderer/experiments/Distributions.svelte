<!--
@component
Each algorithm's values against its bounds. Values that crowd together are magnified beside them.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { TRAITS } from '../../shared/run/algorithms.ts';
  import { num } from '../../shared/basics/numbers.ts';
  import { caveat } from '../../shared/run/settings.ts';
  import type { AlgorithmResult } from '../../shared/studies/studies.ts';
  import Axis from '../figure/Axis.svelte';
  import ChartKey, { type Keyed, layOutKey } from '../figure/ChartKey.svelte';
  import Formula from '../figure/Formula.svelte';
  import { textWidth } from '../figure/measure.ts';
  import { box, vertical } from '../figure/paths.ts';
  import DistributionRow from './DistributionRow.svelte';
  import { valueAxes } from './value-axes.ts';

  interface Props {
    results: AlgorithmResult[];
    optimum: number;
    width: number;
    height: number;
  }

  const { results, optimum, width, height }: Props = $props();

  const LEFT = 92;
  const TOP = 32;
  const hasDual = $derived(results.some(({ dual }) => dual !== undefined));
  const key: Keyed[] = $derived([
    { name: 'how often', color: 'var(--muted)', sign: 'bar' },
    { name: 'mean', color: 'var(--ink)', sign: 'diamond' },
    { name: hasDual ? '$P$, or else $D$' : '$P$', color: 'var(--ink)', sign: 'post' },
    { name: '$Γ·OPT$', color: 'var(--muted)', sign: 'upright' },
  ]);

  const [right, bottom] = $derived([width - 22, height - 20]);
  const axes = $derived(valueAxes(results, optimum));
  const divide = $derived(axes.magnified ? LEFT + 0.38 * (right - LEFT) : right);
  const whole = $derived(scaleLinear(axes.whole, [LEFT, divide]));
  const magnified = $derived(axes.magnified && scaleLinear(axes.magnified, [divide + 40, right]));
  const pitch = $derived((bottom - TOP) / results.length);
  /** A thin row has no room to name its lines, which leaves that to the key. */
  const isThin = $derived(pitch < 58);
  const floorOf = (row: number): number => TOP + (row + 1) * pitch - (isThin ? 0.15 * pitch : 19);
</script>

<g transform="translate({LEFT - 14} 0)"><ChartKey items={layOutKey(key, Infinity, 7)} /></g>
{#if magnified}
  {@const [from, to] = magnified.domain()}
  {@const [start, end] = magnified.range()}
  <path
    class="well"
    d={box(whole(from), TOP, whole(Math.min(to, optimum)), bottom) + box(start, TOP, end, bottom)}
  />
  <text class="note" x={start} y={TOP - 8}>the shaded strip, magnified</text>
{/if}

{#each results as result, row (result.algorithm)}
  {@const { name, color } = TRAITS[result.algorithm]}
  {@const hasNote = result.failing.length > 0 && pitch >= 28}
  {@const y = floorOf(row) - Math.min(12, pitch / 3) - (hasNote ? 6 : 0)}
  <text class="hue strong" style:color {y}>{name}</text>
  {#if hasNote}<text class="tick" y={y + 13} data-tip={caveat(result)}>no guarantee</text>{/if}
{/each}

{#each magnified ? [whole, magnified] : [whole] as x, index (index)}
  {@const [start, end] = x.range()}
  {@const ticks = x.ticks(Math.min(7, (end - start) / (textWidth(num(optimum, 6)) + 44)))}
  <Axis
    scale={x}
    side="bottom"
    at={bottom}
    {ticks}
    format={(tick) => num(tick, 9)}
    hasLine={false}
    hasMarks
  />
  {#if optimum <= x.domain()[1]}
    <path class="guide" d={vertical(x(optimum), TOP, bottom)} />
    <Formula class="middle" x={x(optimum)} y={TOP - 8} text="$OPT$" />
  {/if}
  {#each results as result, row (result.algorithm)}
    <DistributionRow
      {result}
      {optimum}
      {x}
      floor={floorOf(row)}
      ceiling={TOP + (row + 0.1) * pitch}
      hasBars={x === (magnified ?? whole)}
      namesBounds={!isThin && x === whole}
    />
  {/each}
{/each}
