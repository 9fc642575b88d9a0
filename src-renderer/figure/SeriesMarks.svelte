<script lang="ts">
  import { exact, num } from '../../shared/basics/numbers.ts';
  import type { Point } from '../../shared/plots/theory.ts';
  import type { Series } from './chart.ts';
  import { cross } from './glyphs.ts';
  import { polyline, region, type Scale } from './paths.ts';

  interface Props {
    series: Series;
    x: Scale;
    y: Scale;
  }

  const { series, x, y }: Props = $props();

  const { points, marks, dash } = $derived(series);
  const floor = $derived(series.floor ?? points.map(([across]): Point => [across, 0]));
  const barWidth = $derived(0.7 * (x(1) - x(0)));
</script>

{#if marks === 'area'}
  <path class="tint" d={region([...points, ...floor.toReversed()], x, y)} />
{/if}
{#if marks === 'faint'}
  <path class="outline" stroke-opacity="0.4" d={polyline(points, x, y)} />
{:else if !marks || marks === 'both' || marks === 'area'}
  <path class="curve" stroke-dasharray={dash} d={polyline(points, x, y)} />
{/if}
{#each !marks || marks === 'area' || marks === 'faint' ? [] : points as [across, up], place (place)}
  <g transform="translate({x(across)} {y(up)})" data-tip="{exact(up)} at {exact(across)}">
    {#if marks === 'bars'}
      <rect
        class="tint outline"
        x={-barWidth / 2}
        width={barWidth}
        height={y(floor[place][1]) - y(up)}
      />
    {:else if marks === 'crosses'}
      <path class="curve" d={cross(0, 0, 4)} />
    {:else}
      <circle class="hue" r={points.length > 30 ? 2 : 3.5} />
    {/if}
    {#if series.labelsValues}
      <text class="hue middle" y="-11">{num(up, 5)}</text>
    {/if}
  </g>
{/each}
