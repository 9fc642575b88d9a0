<!--
@component
(20). As the streak grows, the point (drop, room) leaves the origin along a curve that only bends
upward. The fraction is the slope of the chord, so it is least at the start.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { ResetLimit } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import Axes from '../../figure/Axes.svelte';
  import Equation from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { spread } from '../../figure/measure.ts';
  import { horizontal, polyline, region, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import Verdict from '../../figure/Verdict.svelte';

  const {
    limit,
    index,
    width,
    height,
  }: { limit: ResetLimit; index: number; width: number; height: number } = $props();

  const { points, rate } = $derived(limit);
  const [atZero, here] = $derived([points[0], points[index]]);
  /** The first point holds slopes. Its place is the origin. */
  const trail = $derived(
    points
      .slice(0, (points.length >> 1) + 1)
      .map(({ drop, room }, at): Point => (at > 0 ? [drop, Math.max(0, room)] : [0, 0])),
  );
  const [drop, room] = $derived(trail[index]);
  const [widest, tallest] = $derived(
    [0, 1].map((axis) => greatest(trail.map((point) => point[axis])) || 0.01),
  );
  const bottom = $derived(height - 58);
  const x = $derived(scaleLinear([0, 1.5 * widest], [34, width - 96]));
  const y = $derived(scaleLinear([0, 1.05 * tallest], [bottom, 26]));
  /** Where a line of this slope leaves the plot. */
  const exit = (slope: number): Point =>
    slope * 1.5 * widest > tallest
      ? [tallest / slope, tallest]
      : [1.5 * widest, slope * 1.5 * widest];
  const needed = $derived(exit(rate));
  const tangent = $derived(exit(Math.max(0, atZero.bound ?? 1e9)));
  const [neededY, tangentY] = $derived(spread([y(needed[1]), y(tangent[1])], 16, 26, bottom));
  const broken = $derived(trail.filter((_, at) => !points[at].fits));
</script>

<path
  class="tint bad"
  d={region([[0, 0], needed, [1.5 * widest, needed[1]], [1.5 * widest, 0]], x, y)}
/>
<text class="hue bad end" x={width - 102} y={bottom - 11}>the refund falls short</text>
<Axes {x} {y} xTicks={x.ticks(4)} />
<Formula class="note" x={0} y={9} text="room $Γ − a(x)$" />
<Formula class="note middle" x={x(0.75 * widest)} y={bottom + 27} text="drop $a(x) − Γf(x)$" />
<g {...term('rate')}>
  <path class="curve" d={polyline([[0, 0], needed], x, y)} />
  <Formula class="hue" x={x(needed[0]) + 6} y={neededY} text="slope $r$ = {num(rate)}" />
</g>
<g {...term('bound')}>
  <path class="guide" d={polyline([[0, 0], tangent], x, y)} />
  <text x={x(tangent[0]) + 6} y={tangentY}>
    {atZero.bound === null ? 'no drop' : `at 0: ${num(atZero.bound)}`}
  </text>
</g>
<path class="outline" stroke-width="3" d={horizontal(bottom, x(0), x(drop))} {...term('drop')} />
<path class="outline" stroke-width="3" d={vertical(x(drop), bottom, y(room))} {...term('room')} />
<g {...term('streak')}>
  <path class="curve" d={polyline(trail, x, y)} />
  <path
    class="outline"
    d={polyline(
      [
        [0, 0],
        [drop, room],
      ],
      x,
      y,
    )}
  />
  <circle class="hue" cx={x(drop)} cy={y(room)} r="4.5" />
  <Formula class="over" x={x(drop) + 9} y={y(room) - 9} text="$x$ = {num(here.x)}" />
</g>
{#if broken.length > 0}<path
    class="outline bad"
    stroke-width="6"
    stroke-linecap="round"
    d={polyline(broken, x, y)}
  />{/if}
<Verdict holds={atZero.fits} x={6} y={height - 10} />
<Equation
  x={18}
  y={height - 10}
  width={width - 18}
  pieces={[
    ['room', index > 0 ? `room ${num(room)}` : 'room'],
    '÷',
    ['drop', index > 0 ? `drop ${num(drop)}` : 'drop'],
    here.bound === null ? 'has no limit' : `${index > 0 ? '=' : '→'} ${num(here.bound)}`,
    here.fits ? '≥' : '<',
    ['rate', `r ${num(rate)}`],
    atZero.fits ? '' : '· (14) fails at 0',
  ]}
/>
