<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import Formula from '../../figure/Formula.svelte';
  import { term } from '../../terms/term.ts';
  import { usePour } from '../../scene/pour.svelte.ts';
  import { neighboursAt } from '../../scene/poured-frame.ts';
  import GainBars from './GainBars.svelte';
  import LevelHandle from './LevelHandle.svelte';
  import { offerScales } from './offer-curves.ts';
  import Offers from './Offers.svelte';
  import ShareBar, { type Part, partsOf } from './ShareBar.svelte';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  /** The level is written beside the plot, where no curve can cross it. */
  const LEVEL_NAME = 66;

  const pour = usePour();
  const { stop } = $derived(pour);
  const { primalGain, alphaBelow, alphaAbove } = $derived(step.account);
  const level = $derived(stop?.level ?? step.beta);
  const poured = $derived(stop?.poured ?? 1);

  const bidders = $derived(step.neighbours.filter(({ curve }) => curve.length > 0));
  const barY = $derived(height - 66);
  const { x, y } = $derived(offerScales(bidders, width, barY - 22, 24, LEVEL_NAME));
  const [left, right] = $derived(x.range());

  const parts: Part[] = $derived.by(() => {
    if (!stop) return partsOf(step);
    let end = 0;
    return partsOf({
      neighbours: neighboursAt(step, stop),
      dummyShare: stop.dummyShare,
    }).map((part) => ({ ...part, barStart: (end += part.share) - part.share }));
  });
  /** Shares that overflow are squeezed to fit, and a mark shows where 1 is. */
  const barX = $derived(scaleLinear([0, Math.max(1, poured)], [left, right]));
</script>

<Formula class="note" x={left} y={9} text={'offer $Γw_{ij} − α_i$, after taking a share $s_i$'} />
<Offers {bidders} {x} {y} {level} {parts} hasTicks={false} poured={Math.min(1, poured)} />
<LevelHandle
  {y}
  {left}
  {right}
  {level}
  isTrial={stop !== null}
  onmove={(moved) => pour.holdLevel(moved)}
  held={pour.heldLevel}
/>
<ShareBar {parts} x={barX} y={barY} height={22} />
<g {...term('poured')} data-tip="The shares add up to {num(poured)}">
  <path class="outline" stroke-width="2" d="M{barX(poured)},{barY - 2}v26" />
  {#if poured > 1}
    <path class="bad outline" stroke-width="2" d="M{barX(1)},{barY - 2}v26H{right}v-26z" />
  {/if}
</g>
<GainBars
  primal={stop?.primalGain ?? primalGain}
  alpha={stop?.alphaGain ?? alphaBelow + alphaAbove}
  beta={stop?.betaPart ?? step.beta}
  full={primalGain}
  y={height - 35}
  {width}
/>
