<!--
@component
(19). A streak that goes on falls faster than one that starts afresh, so it loses less area to
(24), and a stays above Γf.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { ResetLimit } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import Amount from '../../figure/Amount.svelte';
  import Axes from '../../figure/Axes.svelte';
  import Equation from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { box, polyline, region, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  const {
    limit,
    index,
    width,
    height,
  }: { limit: ResetLimit; index: number; width: number; height: number } = $props();

  const { points, gamma } = $derived(limit);
  const here = $derived(points[index]);
  const half = $derived(points.slice(0, (points.length >> 1) + 1));
  const reach = $derived(half[half.length - 1].x);
  const bottom = $derived(height - 58);
  const t = $derived(scaleLinear([0, reach], [30, width / 2 - 16]));
  const chance = $derived(scaleLinear([0, 1], [bottom, 30]));
  const x = $derived(scaleLinear([0, reach], [width / 2 + 34, width - 10]));
  const y = $derived(scaleLinear([0, gamma], [bottom, 30]));
  const fresh = $derived(half.map((point): Point => [point.x, point.f]));
  const continued = $derived(
    half.map((point, ahead): Point => [point.x, points[index + ahead].f / here.f]),
  );
  const drop = $derived(index > 0 ? here.drop : 0);
</script>

<Formula class="note" x={0} y={10} text="losing $t$ more shares" />
<Axes x={t} y={chance} xTicks={t.ticks(3)} />
<Formula class="note middle" x={t(reach / 2)} y={bottom + 26} text="further shares $t$" />
<Amount name="drop" d={region([...fresh, ...continued.toReversed()], t, chance)} />
<g {...term('f')}>
  <path class="curve" d={polyline(fresh, t, chance)} />
  <Formula class="hue" x={t(fresh[20][0]) + 8} y={chance(fresh[20][1]) - 8} text="afresh, $f(t)$" />
</g>
<g {...term('continued')}>
  <path class="curve" stroke-dasharray="2 3" d={polyline(continued, t, chance)} />
  <Formula class="hue" x={t(0) + 6} y={chance(0.08)} text="going on, $f(x+t)/f(x)$" />
</g>

<Formula class="note" x={width / 2 + 4} y={10} text="the dual’s line" />
<Axes {x} {y} xTicks={x.ticks(3)} />
<Formula class="note middle" x={x(reach / 2)} y={bottom + 26} text="streak $x$" />
<g {...term('a')}>
  <path
    class="curve"
    stroke-dasharray="6 3"
    d={polyline(
      half.map((point) => [point.x, point.a]),
      x,
      y,
    )}
  />
  <Formula class="hue" x={x(half[12].x) + 12} y={y(half[12].a) - 6} text="$a$" />
</g>
<g {...term('restarted')}>
  <path
    class="outline"
    stroke-width="1.4"
    d={polyline(
      half.map((point) => [point.x, gamma * point.f]),
      x,
      y,
    )}
  />
  <Formula class="hue end" x={x(half[16].x) - 8} y={y(gamma * half[16].f) + 8} text="$Γf$" />
</g>
<path class="guide" d={vertical(x(here.x), y(here.a), bottom)} {...term('streak')} />
<Amount name="drop" d={box(x(here.x) - 5, y(here.a), x(here.x) + 5, y(gamma * here.f))} />
<Equation
  y={height - 10}
  {width}
  pieces={[
    ['a', `a ${num(here.a)}`],
    '−',
    ['restarted', `Γf ${num(gamma * here.f)}`],
    '=',
    ['drop', `drop ${num(drop)}`],
    '≥ 0',
  ]}
/>
