<!--
@component
Case 2 of Lemma 6.5, as two rectangles that are both as wide as the share. The refund is as tall as
the room between a and Γ, and the reset costs at most r drops. So r drops must fit into the room.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { range } from '../../../shared/basics/arrays.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { BandCurves, LevelProof } from '../../../shared/frames/level.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation, { type Piece } from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { box, horizontal, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import Verdict from '../../figure/Verdict.svelte';
  import TightestFit, { LENS_WIDTH } from './TightestFit.svelte';

  interface Props {
    proof: LevelProof;
    curves: BandCurves;
    /** Whether the fit as x → 0 is drawn too. */
    hasLens: boolean;
    width: number;
    height: number;
  }

  const { proof, curves, hasLens, width, height }: Props = $props();

  const TOP = 22;
  const NARROWEST = 5;

  const { gains, share, holds } = $derived(proof);
  const { rate, here } = $derived(curves);
  const { room, drop } = $derived(here);
  /** The rectangles' heights. Before any is poured they are the limits of these. */
  const refund = $derived(share > 0 ? -gains.beta / share : room);
  const cost = $derived(share > 0 ? gains.alpha / share : rate * drop);

  const bottom = $derived(Math.min(300, height - 56));
  /** Measured down from Γ. */
  const y = $derived(scaleLinear([0, Math.max(room + drop, refund, rate * drop)], [TOP, bottom]));
  const at = (depth: number): number => y(Math.max(0, depth));
  const unit = $derived((width - (hasLens ? LENS_WIDTH + 8 : 0)) / 20);
  const [cut, planeEnd] = $derived([3 * unit, 7 * unit]);
  /** To the scale of the whole drop, which is as wide as a share of 1. */
  const wide = $derived(Math.max(NARROWEST, share * (planeEnd - cut)));
  const [refundLeft, costLeft] = $derived([11.5 * unit - wide / 2, 17.6 * unit - wide / 2]);
  const drops = $derived(range(Math.ceil(rate)).map((copy) => Math.min(rate, copy + 1) * drop));

  const pieces: Piece[] = $derived([
    'ΔP = 0 here, and ΔD =',
    ['cost', `cost ${num(gains.alpha)}`],
    '−',
    ['refund', `refund ${num(-gains.beta)}`],
    holds ? '≤ 0' : '> 0',
  ]);
  /** The room, ruled in drops as far as `rate` of them. */
  const rulings = $derived(
    drops.map((depth) => horizontal(at(depth), cut / 2 - 4, cut / 2 + 4)).join(''),
  );
</script>

{#snippet size(left: number, under: number, first: string, second: string)}
  <text class="note middle over" x={left + wide / 2} y={under + 12}>{first}</text>
  <text class="note middle over" x={left + wide / 2} y={under + 26}>{second}</text>
{/snippet}

<text class="note" y="8">α(w), magnified</text>
<g {...term('gamma')} data-tip="Γ = {exact(curves.gamma)}">
  <path class="axis" d={horizontal(TOP, 0, planeEnd)} />
  <Formula x={planeEnd + 4} y={TOP} text="$Γ$" />
</g>
<g {...term('room')} data-tip="The room between α(w) and Γ: {exact(room)}">
  <path class="curve" d={vertical(cut / 2, TOP, at(room))} />
  <text class="hue strong" x={cut / 2 + 8} y={Math.max(TOP + 9, at(room) - 12)}> room </text>
</g>
<path class="outline" d={rulings} {...term('rate')} />
<g {...term('drop')} data-tip="The drop, if the streak were reset for certain: {exact(drop)}">
  <path class="hue" d={box(cut, at(room), planeEnd, Math.max(at(room) + 1.5, at(room + drop)))} />
  <text class="hue strong middle" x={(cut + planeEnd) / 2} y={at(room + drop) + 12}>
    a whole reset’s drop
  </text>
</g>
<g {...term('a')}>
  <path class="plain outline dashed" stroke-width="1.5" d={horizontal(at(room), 0, cut)} />
</g>
<path class="guide" d={horizontal(at(room), planeEnd, refundLeft)} />

<Amount
  name="refund"
  d={box(refundLeft, TOP, refundLeft + wide, at(refund))}
  tip="The refund, at least share × room: {exact(-gains.beta)}"
/>
<text class="hue strong middle" x={refundLeft + wide / 2} y="8" {...term('refund')}>
  refund on β
</text>
<text
  class="strong middle"
  font-size="18"
  x={(refundLeft + wide + costLeft) / 2}
  y={(TOP + at(Math.min(refund, cost))) / 2 + 4}
>
  {holds ? '≥' : '<'}
</text>
<Amount
  name="cost"
  d={box(costLeft, TOP, costLeft + wide, at(cost))}
  tip="The reset’s cost, at most share × {num(rate)} drops: {exact(gains.alpha)}"
/>
<text class="hue strong middle" x={costLeft + wide / 2} y="8" {...term('cost')}>reset’s cost</text>
<g {...term('rate')}>
  <path
    class="cuts"
    d={drops.map((depth) => horizontal(at(depth), costLeft, costLeft + wide)).join('')}
  />
  <path
    class="outline"
    d={box(costLeft, TOP, costLeft + wide, at(rate * drop)) +
      drops
        .filter((depth) => depth > cost)
        .map((depth) => horizontal(at(depth), costLeft, costLeft + wide))
        .join('')}
  />
</g>

{@render size(refundLeft, at(refund), 'at least share', '× room')}
{@render size(costLeft, at(rate * drop), 'at most share', `× ${num(rate)} drops`)}

{#if hasLens}<TightestFit {curves} left={width - LENS_WIDTH} {bottom} />{/if}
<Verdict {holds} x={6} y={bottom + 46} />
<Equation x={18} y={bottom + 46} width={width - 18} {pieces} />

<style>
  .cuts {
    stroke: var(--paper);
  }
</style>
