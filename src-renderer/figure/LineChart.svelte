<script lang="ts">
  import { extent, scaleLinear } from 'd3';
  import { num } from '../../shared/basics/numbers.ts';
  import type { Point } from '../../shared/plots/theory.ts';
  import Axes from './Axes.svelte';
  import { type Chart, nearest, paintOf, plainName, type Series, valueAt } from './chart.ts';
  import ChartCursor from './ChartCursor.svelte';
  import ChartKey, { layOutKey } from './ChartKey.svelte';
  import Formula from './Formula.svelte';
  import { spread, widest } from './measure.ts';
  import SeriesMarks from './SeriesMarks.svelte';

  interface Props extends Chart {
    width: number;
    height: number;
    /** Where the reader has dragged the cursor to. */
    dragged?: number;
  }

  let {
    series,
    width,
    height,
    xLabel,
    yLabel = '',
    xDomain,
    yDomain,
    wholeX = false,
    cursor,
    hasKey = cursor !== undefined,
    dragged = $bindable(),
  }: Props = $props();

  const POINTS_IN_WORDS = 10;

  function span(axis: 0 | 1): Point {
    const [low = 0, high = 1] = extent(
      series.flatMap(({ points }) => points.map((point) => point[axis])),
    );
    return [low, high > low ? high : low + 1];
  }

  const lastOf = ({ points }: Series): Point => points[points.length - 1];

  function describe({ name, points }: Series): string {
    const stride = Math.ceil(points.length / POINTS_IN_WORDS);
    const sampled = points.filter(
      (_, index) => index % stride === 0 || index === points.length - 1,
    );
    return `${plainName(name || yLabel)}\n${sampled.map(([across, up]) => `${num(up, 5)} at ${num(across)}`).join(', ')}`;
  }

  const drawn = $derived(series.filter(({ points }) => points.length > 0));
  const named = $derived(drawn.filter(({ name, labelsPoint }) => name !== '' && !labelsPoint));
  const inMargin = $derived(hasKey ? [] : named);

  const stops = $derived(cursor ? drawn[0].points.map(([across]) => across) : []);
  const stop = $derived(nearest(stops, dragged ?? cursor?.start ?? 0));
  const at = $derived(stops.at(stop));
  const key = $derived(hasKey ? layOutKey(named, width, yLabel ? 28 : 8, at) : []);

  const top = $derived((key.at(-1)?.y ?? (yLabel ? 8 : -12)) + (cursor ? 38 : 20));
  const y = $derived(scaleLinear(yDomain ?? span(1), [height - 36, top]).nice(4));
  const left = $derived(
    widest(
      y.ticks(4).map((tick) => num(tick, 5)),
      70,
    ) + 10,
  );
  const right = $derived(
    width -
      widest(
        inMargin.map(({ name }) => plainName(name)),
        170,
      ) -
      14,
  );
  const x = $derived(scaleLinear(xDomain ?? span(0), [left, right]));
  const labelYs = $derived(
    spread(
      inMargin.map((one) => y(lastOf(one)[1])),
      15,
      8,
      height - 38,
    ),
  );
</script>

<Axes
  {x}
  {y}
  xTicks={x
    .ticks(Math.min(8, (right - left) / 55))
    .filter((tick) => !wholeX || Number.isInteger(tick))}
/>
<Formula class="note middle" x={(left + right) / 2} y={height - 8} text={xLabel} />
<Formula class="note" x={0} y={8} text={yLabel} />
<ChartKey items={key} {at} />
{#each drawn as one, index (index)}
  {@const value = named.includes(one) ? valueAt(one, at) : undefined}
  <g {...paintOf(one)} data-tip={describe(one)}>
    <SeriesMarks series={one} {x} {y} />
    {#if at !== undefined && value !== undefined}
      <circle class="reversed curve" cx={x(at)} cy={y(value)} r="4.5" />
    {/if}
    {#if one.labelsPoint}
      <Formula
        class="hue"
        x={x(lastOf(one)[0]) + 8}
        y={y(lastOf(one)[1]) + 11}
        text="{one.name}, {lastOf(one)[1].toFixed(4)}"
      />
    {:else if inMargin.includes(one)}
      <Formula class="hue" x={right + 9} y={labelYs[inMargin.indexOf(one)]} text={one.name} />
    {/if}
  </g>
{/each}
{#if cursor}
  <ChartCursor
    label={cursor.label}
    symbol={cursor.symbol}
    {stops}
    index={stop}
    scale={x}
    span={[height - 36, top - 15]}
    onmove={(index) => (dragged = stops[index])}
  />
{/if}
