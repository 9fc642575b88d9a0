<script lang="ts" module>
  export interface Series {
    /** Our own words, with $maths$. */
    name: string;
    color: string;
    dash?: string;
    points: [number, number][];
    dots?: boolean;
  }
</script>

<script lang="ts">
  import { extent, line, scaleLinear } from 'd3';
  import { exact, num } from '../../shared/numbers.ts';
  import Axes from './Axes.svelte';
  import Formula from './Formula.svelte';
  import { spread, widest } from './measure.ts';

  interface Props {
    series: Series[];
    width: number;
    height: number;
    xLabel: string;
    yLabel?: string;
    /** Each fits the points if it is left out. */
    xDomain?: [number, number];
    yDomain?: [number, number];
    wholeX?: boolean;
  }

  const {
    series,
    width,
    height,
    xLabel,
    yLabel = '',
    xDomain,
    yDomain,
    wholeX = false,
  }: Props = $props();

  function span(axis: 0 | 1): [number, number] {
    const [low = 0, high = 1] = extent(
      series.flatMap(({ points }) => points.map((point) => point[axis])),
    );
    return [low, high > low ? high : low + 1];
  }

  const drawn = $derived(series.filter(({ points }) => points.length > 0));
  const y = $derived(scaleLinear(yDomain ?? span(1), [height - 34, yLabel ? 24 : 8]).nice(4));
  const left = $derived(
    widest(
      y.ticks(4).map((tick) => num(tick, 5)),
      70,
    ) + 10,
  );
  const right = $derived(
    width -
      widest(
        drawn.map(({ name }) => name.replace(/[$_{}]/g, '')),
        150,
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
      drawn.map(({ points }) => y(points[points.length - 1][1])),
      15,
      8,
      height - 38,
    ),
  );
</script>

<Axes {x} {y} xTicks={x.ticks(5).filter((tick) => !wholeX || Number.isInteger(tick))} />
<Formula class="note middle" x={(left + right) / 2} y={height - 8} text={xLabel} />
<Formula class="note" x={0} y={8} text={yLabel} />
{#each drawn as { name, color, dash, points, dots }, index (name)}
  <g style:color>
    <path class="curve" stroke-dasharray={dash} d={path(points)} />
    {#each dots ? points : [] as [across, up] (across)}
      <circle class="hue" cx={x(across)} cy={y(up)} r="3" data-tip="{exact(across)}: {exact(up)}" />
    {/each}
    <Formula class="hue" x={right + 8} y={labelYs[index]} text={name} />
  </g>
{/each}
