<script lang="ts">
  import { extent, line, scaleLinear } from 'd3';
  import { exact, num } from '../../shared/numbers.ts';
  import type { Point } from '../../shared/theory.ts';
  import Axes from './Axes.svelte';
  import type { Chart, Series } from './chart.ts';
  import Formula from './Formula.svelte';
  import { spread, widest } from './measure.ts';

  const {
    series,
    width,
    height,
    xLabel,
    yLabel = '',
    xDomain,
    yDomain,
    wholeX = false,
    hasKey = false,
  }: Chart & { width: number; height: number } = $props();

  const POINTS_IN_WORDS = 10;

  function span(axis: 0 | 1): Point {
    const [low = 0, high = 1] = extent(
      series.flatMap(({ points }) => points.map((point) => point[axis])),
    );
    return [low, high > low ? high : low + 1];
  }

  const plain = (name: string): string => name.replace(/[$_{}]/g, '');
  const lastOf = ({ points }: Series): Point => points[points.length - 1];

  function describe({ name, points }: Series): string {
    const stride = Math.ceil(points.length / POINTS_IN_WORDS);
    const sampled = points.filter(
      (_, index) => index % stride === 0 || index === points.length - 1,
    );
    return `${plain(name || yLabel)}\n${sampled.map(([across, up]) => `${num(up, 5)} at ${num(across)}`).join(', ')}`;
  }

  const drawn = $derived(series.filter(({ points }) => points.length > 0));
  const inMargin = $derived(
    drawn.filter(({ name, labelsPoint }) => name !== '' && !labelsPoint && !hasKey),
  );
  const y = $derived(scaleLinear(yDomain ?? span(1), [height - 36, yLabel ? 28 : 8]).nice(4));
  const left = $derived(
    widest(
      y.ticks(4).map((tick) => num(tick, 5)),
      70,
    ) + 10,
  );
  const right = $derived(
    width -
      widest(
        inMargin.map(({ name }) => plain(name)),
        170,
      ) -
      14,
  );
  const x = $derived(scaleLinear(xDomain ?? span(0), [left, right]));
  const path = $derived(
    line(
      (point) => x(point[0]),
      (point) => y(point[1]),
    ),
  );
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
{#each drawn as one, index (index)}
  {@const { name, color, dash, points, marks } = one}
  <g style:color data-tip={describe(one)}>
    {#if !marks || marks === 'both'}<path
        class="curve"
        stroke-dasharray={dash}
        d={path(points)}
      />{/if}
    {#each marks ? points : [] as [across, up], place (place)}
      <g transform="translate({x(across)} {y(up)})" data-tip="{exact(up)} at {exact(across)}">
        {#if marks === 'crosses'}<path class="curve" d="M-4,-4L4,4M-4,4L4,-4" />{:else}<circle
            class="hue"
            r={points.length > 30 ? 2 : 3.5}
          />{/if}
      </g>
    {/each}
    {#if one.labelsPoint}
      <Formula
        class="hue"
        x={x(lastOf(one)[0]) + 8}
        y={y(lastOf(one)[1]) + 11}
        text="{name}, {lastOf(one)[1].toFixed(4)}"
      />
    {:else if hasKey}
      {@const row = y.range()[1] + 11 + 17 * index}
      <line class="curve" stroke-dasharray={dash} x1={right - 26} x2={right} y1={row} y2={row} />
      <Formula class="hue end" x={right - 32} y={row} text={name} />
    {:else if name}
      <Formula class="hue" x={right + 9} y={labelYs[inMargin.indexOf(one)]} text={name} />
    {/if}
  </g>
{/each}
