<!--
@component
This run's value and P as parts of the optimum so far, above the map and on its time axis.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { runNames } from '../../shared/frames/loss-words.ts';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import { num, percent } from '../../shared/basics/numbers.ts';
  import type { MapPanel, RunMap } from '../../shared/frames/overview.ts';
  import { isPrimalABound } from '../../shared/run/settings.ts';
  import Axis from '../figure/Axis.svelte';
  import Formula from '../figure/Formula.svelte';
  import { fitted, spread } from '../figure/measure.ts';
  import { horizontal, polyline } from '../figure/paths.ts';
  import type { MapLayout } from './map-layout.ts';
  import { columnName } from './map-words.ts';

  const { map, panel, layout }: { map: RunMap; panel: MapPanel; layout: MapLayout } = $props();

  const POINTS_IN_WORDS = 6;

  const { strip, plotWidth, cellWidth } = $derived(layout);
  const { guarantee, settings } = $derived(panel);
  // The same for both runs, so that they can be compared by eye.
  const least = $derived(
    Math.min(
      0.5,
      ...map.panels.flatMap(({ ratios }) =>
        ratios.flatMap((point) => (point ? [point.primal, point.value] : [])),
      ),
    ),
  );
  const y = $derived(scaleLinear([Math.floor(10 * least) / 10, 1], [strip.bottom, strip.top]));

  /** Without coins P is the value itself, and outside an algorithm's scope it bounds nothing. */
  const showsPrimal = $derived(hasShares(settings) && isPrimalABound(settings, guarantee));
  const series = $derived(
    (
      [
        { key: 'value', name: 'run', color: 'var(--ink)' },
        { key: 'primal', name: '$P$', color: 'var(--primal)' },
      ] as const
    )
      .filter(({ key }) => key === 'value' || showsPrimal)
      .map((one) => ({
        ...one,
        points: panel.ratios.flatMap((point, column) =>
          point ? [{ column, part: point[one.key] }] : [],
        ),
      }))
      .filter(({ points }) => points.length > 0),
  );
  const lasts = $derived([
    ...series.map(({ points }) => points[points.length - 1].part),
    guarantee.gamma,
  ]);
  const labelYs = $derived(spread(lasts.map(y), 13, strip.top - 4, strip.bottom + 2));
  const x = (column: number): number => (column + 0.5) * cellWidth;

  function describe({ key, points }: (typeof series)[number]): string {
    const stride = Math.ceil(points.length / POINTS_IN_WORDS);
    const some = points.filter((_, index) => (points.length - 1 - index) % stride === 0);
    return [
      `${key === 'value' ? 'This run’s value' : 'P'} over the optimum so far`,
      ...some.map(({ column, part }) => `${num(part)} after ${columnName(map.columns[column])}`),
    ].join('\n');
  }
</script>

<text y="9">
  <tspan class="strong">{runNames(map.panels)[map.panels.indexOf(panel)]}</tspan><tspan
    class="note"
    dx="6"
  >
    {fitted('against the optimum so far', layout.panelPitch - 90)}
  </tspan>
</text>
<Axis
  scale={y}
  side="left"
  at={0}
  ticks={y.domain()}
  format={(part) => (panel === map.panels[0] ? percent(part) : '')}
  gridTo={plotWidth}
  hasLine={false}
/>
{#if guarantee.failing.length === 0}
  <g data-tip="Γ = {num(guarantee.gamma, 5)}: P/OPT never falls below it">
    <path class="guide" d={horizontal(y(guarantee.gamma), 0, plotWidth)} />
    <Formula class="note" x={plotWidth + 6} y={labelYs[series.length]} text="$Γ$" />
  </g>
{/if}
{#each series as one, index (one.key)}
  <g style:color={one.color} data-tip={describe(one)}>
    <path
      class="curve"
      stroke-dasharray={one.key === 'primal' ? '5 2' : undefined}
      d={polyline(
        one.points.map(({ column, part }) => [column, part]),
        x,
        y,
      )}
    />
    {#if cellWidth > 24}
      {#each one.points as { column, part } (column)}
        <circle class="hue" cx={x(column)} cy={y(part)} r="2.8" />
      {/each}
    {/if}
    <Formula
      class="hue"
      x={plotWidth + 6}
      y={labelYs[index]}
      text="{one.name} {percent(lasts[index])}"
    />
  </g>
{/each}
