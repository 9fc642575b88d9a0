<!--
@component
The solution of (16) from any starting height, and the area that (5) takes from 1 to leave Γ.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { ResetLimit } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import Axes from '../../figure/Axes.svelte';
  import Equation from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { polyline, region, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  const { limit, width, height }: { limit: ResetLimit; width: number; height: number } = $props();

  const [LOW, HIGH] = [-0.15, 1];
  const { points } = $derived(limit);
  const end = $derived(points[points.length - 1]);
  const gamma = $derived(points[0].bounded);
  const x = $derived(scaleLinear([0, end.x], [70, width - 24]));
  const y = $derived(scaleLinear([LOW, HIGH], [height - 58, 10]));
  const tried = $derived(
    points.filter(({ a }) => a >= LOW && a <= HIGH).map((point): Point => [point.x, point.a]),
  );
  const discounted = $derived(
    points.map((point): Point => [point.x, Math.exp(-point.x) * point.f]),
  );
</script>

<Axes {x} {y} yTicks={[0, 1]} />
<Formula class="note middle" x={x(end.x / 2)} y={height - 32} text="streak $x$" />
<g {...term('discounted')}>
  <path class="tint" d={region([...discounted, [end.x, 0], [0, 0]], x, y)} />
  <Formula class="hue" x={x(0.06)} y={y(0.06)} text="area {num(1 - gamma, 5)}" />
  <path class="outline" stroke-width="5" d={vertical(x(0), y(1), y(gamma))} />
  <text class="hue end" x={x(0) - 8} y={y((1 + gamma) / 2)}>{num(1 - gamma, 5)}</text>
</g>
<g {...term('f')}>
  <path
    class="curve"
    d={polyline(
      points.map((point) => [point.x, point.f]),
      x,
      y,
    )}
  />
  <Formula class="hue" x={x(points[20].x) + 8} y={y(points[20].f) - 6} text="$f$" />
</g>
<g {...term('a')}>
  <path
    class="outline"
    stroke-opacity="0.5"
    d={polyline(
      points.map((point) => [point.x, point.bounded]),
      x,
      y,
    )}
  />
  <path class="curve" stroke-dasharray="6 3" d={polyline(tried, x, y)} />
  <Formula
    class="hue"
    x={x(tried[tried.length - 1][0]) + 8}
    y={y(tried[tried.length - 1][1]) - 6}
    text="$a$"
  />
  <circle class="hue" cx={x(0)} cy={y(limit.gamma)} r="4.5" />
</g>
<g {...term('gamma')}>
  <Formula class="end" x={x(0) - 8} y={y(gamma)} text="$Γ$ = {num(gamma, 5)}" />
</g>
<Equation
  y={height - 10}
  {width}
  pieces={limit.gamma === gamma
    ? [
        ['gamma', `Γ ${num(gamma, 5)}`],
        '= 1 −',
        ['discounted', `area ${num(1 - gamma, 5)}`],
        'and',
        ['a', 'a settles at 0'],
      ]
    : [
        [
          'a',
          limit.gamma > gamma
            ? 'a turns upward, so α would shrink'
            : 'a sinks below 0, without end',
        ],
      ]}
/>
