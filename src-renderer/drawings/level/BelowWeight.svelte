<!--
@component
Case 1 of Lemma 6.5. By (16), the fall of f is the fall of a plus the area under a, and β takes
only the rectangle inside that area.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { BandCurves, LevelProof } from '../../../shared/frames/level.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { Point } from '../../../shared/plots/theory.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { box, polyline } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { curveName, streakDomain } from './band-curves.ts';
  import BandAxes from './BandAxes.svelte';
  import Budget, { COLUMN, HEADROOM } from './Budget.svelte';

  const {
    proof,
    curves,
    width,
    height,
  }: { proof: LevelProof; curves: BandCurves; width: number; height: number } = $props();

  const { before, after, gains, share, holds } = $derived(proof);
  const bottom = $derived(height - 40);
  const hasRoom = $derived(height > 220);
  const budgetX = $derived(width - 36);
  const domain = $derived(streakDomain(curves));
  const inView = (points: Point[]): Point[] => points.filter(([streak]) => streak >= domain[0]);
  const highest = $derived(
    greatest([
      inView(curves.f)[0][1],
      ...curves.parts.map(({ y, chance }) =>
        chance > 0.002 && chance < 1 ? (1.06 * y) / chance : 0,
      ),
    ]),
  );
  const x = $derived(scaleLinear(domain, [22, budgetX - 46]));
  const y = $derived(scaleLinear([0, highest || 1], [bottom, hasRoom ? 34 : 8]).clamp(true));
  const [from, to] = $derived([x(curves.streak), x(curves.streak + share)]);
  const right = $derived(x.range()[1]);
  const crossed = $derived(
    curves.a.filter(([streak]) => streak >= curves.streak && streak <= curves.streak + share),
  );
  const [fEnd, aEnd] = $derived(
    [curves.f, curves.a].map((points) => y(points[points.length - 1][1])),
  );
  /** The curves' names move right, when a large share brings the two falls up to them. */
  const nameX = $derived(Math.max(right, Math.min(to + 26, budgetX - COLUMN - 3)));
  const aNameY = $derived(bottom - aEnd > 20 ? aEnd + 11 : aEnd - 10);
</script>

{#if hasRoom}
  <text class="note" y="2">y follows f, and α(w) follows a, which is made so that</text>
  <text class="note" y="17">f’s fall = a’s fall + the area under a, across s</text>
{/if}
<Amount
  name="beta-part"
  d={box(from, y(after.alpha), to, bottom)}
  tip="β’s part: {exact(gains.beta)}"
/>
<g class:broken={!holds}>
  <Amount
    name="spare"
    d="{polyline(crossed, x, y)}H{from}Z"
    tip="The sliver: {exact(gains.spare)}"
  />
</g>
{#if holds && to - from > 70 && y(after.alpha) - y(before.alpha) > 30}
  <text class="note" x={from + 6} y={y(after.alpha) - 10}>spare</text>
{/if}
{#if to - from > 56 && bottom - y(after.alpha) > 18}
  <Formula class="middle" x={(from + to) / 2} y={(bottom + y(after.alpha)) / 2} text="$β$’s part" />
{/if}
<path class="guide" d="M{from},{y(before.y)}H{to}M{from},{y(before.alpha)}H{to + 8}" />
<path
  class="grid"
  d="M{to},{y(before.y)}L{budgetX - COLUMN},{HEADROOM}M{to},{y(after.y)}L{budgetX -
    COLUMN},{bottom}"
/>

<g {...term('f')}>
  <path class="curve" d={polyline(inView(curves.f), x, y)} />
  <Formula
    class="hue end over"
    x={nameX}
    y={Math.min(fEnd - 16, aNameY - 16)}
    text={curveName(curves, 'f')}
  />
  <circle class="hue" cx={from} cy={y(before.y)} r="3.5" />
</g>
<g {...term('a')}>
  <path class="curve" stroke-dasharray="5 3" d={polyline(inView(curves.a), x, y)} />
  <Formula class="hue end over" x={nameX} y={aNameY} text={curveName(curves, 'a')} />
  <circle class="hue" cx={from} cy={y(before.alpha)} r="3.5" />
</g>
<Amount
  name="y-fall"
  d={box(to - 3, y(before.y), to + 3, y(after.y))}
  tip="y falls from {exact(before.y)} to {exact(after.y)}"
/>
<Amount
  name="alpha-fall"
  d={box(to + 5, y(before.alpha), to + 12, y(after.alpha))}
  tip="α(w) falls from {exact(before.alpha)} to {exact(after.alpha)}"
/>

<BandAxes {curves} {x} {y} heightOf={(part) => part.y} />
<text class="tick end" x="18" y={y(highest)}>{num(highest, 2)}</text>
<text class="tick end" x="18" y={bottom - 3}>0</text>
<g {...term('share', proof.vertex)} data-tip="The share: {exact(share)}">
  <path class="outline" stroke-width="3" d="M{from},{bottom}H{to}" />
  <Formula
    class="hue"
    x={Math.max(from + (from - 22 > 50 ? 8 : 48), (from + to) / 2 - 26)}
    y={bottom + 11}
    text="$s$ = {num(share, 3)}"
  />
</g>

<Budget
  caption="ΔP ≥ ΔD"
  budget={['y-fall', gains.primal]}
  spent={[
    ['beta-part', gains.beta],
    ['alpha-fall', gains.alpha],
  ]}
  {holds}
  x={budgetX}
  top={0}
  {bottom}
/>
<Equation
  y={height - 9}
  {width}
  pieces={[
    ['y-fall', `f falls ${num(gains.primal)}`],
    '=',
    ['alpha-fall', `a falls ${num(gains.alpha)}`],
    '+',
    ['beta-part', `β’s part ${num(gains.beta)}`],
    holds ? '+' : '−',
    ['spare', `${holds ? 'spare' : 'excess'} ${num(Math.abs(gains.spare))}`],
  ]}
/>

<style>
  .broken {
    --spare: var(--bad);
  }
</style>
