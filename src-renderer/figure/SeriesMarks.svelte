<script lang="ts">
  import { line } from 'd3';
  import { exact, num } from '../../shared/numbers.ts';
  import type { Point } from '../../shared/theory.ts';
  import type { Series } from './chart.ts';

  interface Props {
    series: Series;
    x: (across: number) => number;
    y: (up: number) => number;
  }

  const { series, x, y }: Props = $props();

  const { points, marks, dash } = $derived(series);
  const floor = $derived(series.floor ?? points.map(([across]): Point => [across, 0]));
  const barWidth = $derived(0.7 * (x(1) - x(0)));
  const path = $derived(
    line(
      (point) => x(point[0]),
      (point) => y(point[1]),
    ),
  );
</script>

{#if marks === 'area'}
  <path class="tint" d="{path([...points, ...floor.toReversed()])}z" />
{/if}
{#if marks === 'faint'}
  <path class="outline" stroke-opacity="0.4" d={path(points)} />
{:else if !marks || marks === 'both' || marks === 'area'}
  <path class="curve" stroke-dasharray={dash} d={path(points)} />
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
      <path class="curve" d="M-4,-4L4,4M-4,4L4,-4" />
    {:else}
      <circle class="hue" r={points.length > 30 ? 2 : 3.5} />
    {/if}
    {#if series.labelsValues}
      <text class="hue middle" font-size="11" y="-11">{num(up, 5)}</text>
    {/if}
  </g>
{/each}
