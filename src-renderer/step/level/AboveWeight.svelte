<!--
@component
Case 2 of Lemma 6.5. A reset drops a to Γf, and r such drops must fit into the room between a and
Γ. That is hardest as x → 0, which the lens on the left magnifies.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { range } from '../../../shared/basics/arrays.ts';
  import type { BandCurves, LevelProof } from '../../../shared/frames/level.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { box, polyline } from '../../figure/paths.ts';
  import { term } from '../../figure/term.ts';
  import { curveName, streakDomain } from './band-curves.ts';
  import BandAxes from './BandAxes.svelte';
  import Budget, { COLUMN, type Entry, HEADROOM } from './Budget.svelte';

  const {
    proof,
    curves,
    width,
    height,
  }: { proof: LevelProof; curves: BandCurves; width: number; height: number } = $props();

  const { before, gains, holds } = $derived(proof);
  const { gamma, rate, here, atZero, rateBound } = $derived(curves);
  /** With no streak to reset, both pairs of columns would be empty. */
  const isUntouched = $derived(curves.parts.every(({ x, c }) => x === 0 && c === 1));
  const bottom = $derived(height - 40);
  const lens = $derived(Math.max(78, width * 0.18));
  const pitch = $derived(Math.max(60, width * 0.11));
  const [hereX, stepX] = $derived([width - 1.5 * pitch, width - pitch / 2]);

  const domain = $derived(streakDomain(curves));
  const x = $derived(scaleLinear(domain, [lens + 22, width - (isUntouched ? 0 : 2 * pitch) - 6]));
  const y = $derived(scaleLinear([0, gamma], [bottom, HEADROOM]));
  const within = (value: number): number => Math.max(16, y(value));
  const [left, right] = $derived(x.range());
  const at = $derived(x(curves.streak));
  const inView = (points: Point[]): Point[] => points.filter(([streak]) => streak >= domain[0]);
  const restarted = $derived(inView(curves.f).map(([streak, f]): Point => [streak, gamma * f]));
  const [aEnd, restartedEnd] = $derived(
    [curves.a, restarted].map((points) => within(points[points.length - 1][1])),
  );

  /** In the lens, the room and the drop share the height between them. */
  const lensA = $derived(
    HEADROOM +
      ((bottom - HEADROOM) * Math.max(0, atZero.room)) /
        (Math.max(0, atZero.room) + atZero.drop || 1),
  );
  const lensX = $derived(lens - COLUMN - 5);
  const copies = (drop: number): Entry[] =>
    range(Math.ceil(rate)).map((copy) => ['rate', drop * Math.min(1, rate - copy)]);
</script>

<rect class="grid" fill="none" x="0" y="-4" width={lens} height={bottom + 8} rx="8" />
<path class="guide" d="M4,{HEADROOM}H{lensX}" />
<path
  class="curve"
  stroke-dasharray="5 3"
  d="M4,{HEADROOM}L{lensX - COLUMN},{lensA}"
  {...term('a')}
/>
<path
  class="outline"
  stroke-width="1.4"
  d="M4,{HEADROOM}L{lensX - COLUMN},{bottom}"
  {...term('restarted')}
/>
<Amount name="drop" d={box(lensX - COLUMN, lensA, lensX - 1.5, bottom)} />
<Budget
  caption="x → 0"
  budget={['room', atZero.room]}
  spent={copies(atZero.drop)}
  holds={atZero.fits}
  x={lensX}
  top={0}
  bottom={lensA}
/>
<g {...term('bound')} data-tip="The most drops that fit as x → 0: the right side of (14)">
  <text class="middle" font-size="11" x={lens / 2} y={bottom + 13}>
    {rateBound === null ? 'no drop' : `${num(Math.max(0, rateBound))} fit`}
  </text>
</g>
{#if domain[0] === 0}
  <circle class="axis" fill="none" cx={left} cy={HEADROOM} r="6" />
  <path class="axis" d="M{lens},{HEADROOM}H{left - 6}" />
{/if}

<g {...term('gamma')}>
  <path class="guide" d="M{left},{HEADROOM}H{right}" />
  <Formula x={left + 8} y={HEADROOM - 11} text="$Γ$ = {gamma.toFixed(4)}" />
</g>
{#if !isUntouched}
  <path
    class="grid"
    d="M{at},{within(before.alpha)}L{hereX - COLUMN},{bottom}M{at},{within(before.alpha)}V{bottom}"
  />
{/if}
<g {...term('restarted')}>
  <path class="outline" stroke-width="1.4" d={polyline(restarted, x, within)} />
  <Formula
    class="hue end over"
    x={right}
    y={Math.min(bottom - 9, restartedEnd + 9)}
    text={curveName(curves, 'Γf')}
  />
</g>
<g {...term('a')}>
  <path class="curve" stroke-dasharray="5 3" d={polyline(inView(curves.a), x, within)} />
  <Formula
    class="hue end over"
    x={right}
    y={Math.max(HEADROOM + 9, Math.min(bottom - 27, aEnd - 20))}
    text={curveName(curves, 'a')}
  />
</g>
<Amount
  name="room"
  d={box(at - 4, HEADROOM, at + 4, within(before.alpha))}
  tip="The room Γ − a: {exact(here.room)}"
/>
<Amount
  name="drop"
  d={box(at - 4, within(before.alpha), at + 4, within(gamma * before.y))}
  tip="The drop a − Γf: {exact(here.drop)}"
/>
<BandAxes {curves} {x} {y} heightOf={(part) => Math.min(part.alpha, gamma * part.chance)} />

{#if isUntouched}
  <Equation
    y={height - 9}
    {width}
    pieces={['No share has reached this level: no cost, and no refund.']}
  />
{:else}
  <Budget
    caption="{num(rate)} drops"
    budget={['room', here.room]}
    spent={copies(here.drop)}
    holds={here.fits}
    x={hereX}
    top={0}
    {bottom}
  />
  <Budget
    caption="ΔD ≤ 0"
    budget={['refund', -gains.beta]}
    spent={[['cost', gains.alpha]]}
    {holds}
    x={stepX}
    top={0}
    {bottom}
  />
  <text class="tick middle" x={hereX} y={bottom + 11}>at this x</text>
  <text class="tick middle" x={stepX} y={bottom + 11}>this step</text>

  <Equation
    y={height - 9}
    {width}
    pieces={[
      ['room', `room ${num(here.room)}`],
      here.fits ? '≥' : '<',
      ['rate', `${num(rate)} ×`],
      ['drop', `drop ${num(here.drop)}`],
      '\u2003',
      ['refund', `refund ${num(-gains.beta)}`],
      holds ? '≥' : '<',
      ['cost', `cost ${num(gains.alpha)}`],
    ]}
  />
{/if}
