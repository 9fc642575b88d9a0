<!--
@component
One level of books that follow the selector: its charge or age, and whichever inequality applies.
-->
<script lang="ts">
  import type { BandAges, BandCharge, LevelProof } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import Equation, { type Piece } from '../../figure/Equation.svelte';
  import AgeDensity from './AgeDensity.svelte';
  import Budget from './Budget.svelte';
  import ChargeBars from './ChargeBars.svelte';
  import LuckBars from './LuckBars.svelte';

  interface Props {
    proof: LevelProof;
    band: BandCharge | BandAges;
    isBelow: boolean;
    width: number;
    height: number;
  }

  const { proof, band, isBelow, width, height }: Props = $props();

  const [BUDGET_WIDTH, LUCK_WIDTH] = [78, 96];
  const { gains, holds } = $derived(proof);
  const bottom = $derived(height - 40);
  const hasLuck = $derived(!isBelow && band.luck.before > 0);
  const plot = $derived({ bottom, width: width - BUDGET_WIDTH - (hasLuck ? LUCK_WIDTH : 0) });
  const place = $derived({ x: width - 36, top: 0, bottom, holds });
  const sign = $derived(holds ? '≥' : '<');

  const pieces = $derived.by((): Piece[] => {
    if (isBelow)
      return [
        ['y-fall', `y falls ${num(gains.primal)}`],
        sign,
        ['alpha-fall', `α(w) falls ${num(gains.alpha)}`],
        '+',
        ['beta-part', `β’s part ${num(gains.beta)}`],
      ];
    if (proof.before.y === 1) return ['No share has reached this level: no cost, and no refund.'];
    return [
      'y stands still, and',
      ['refund', `refund ${num(-gains.beta)}`],
      sign,
      ['cost', `luck spent ${num(gains.alpha)}`],
    ];
  });
</script>

{#if 'forgotten' in band}
  <ChargeBars charge={band} {...plot} />
{:else}
  <AgeDensity ages={band} {...plot} />
{/if}
{#if isBelow}
  <Budget
    caption="ΔP ≥ ΔD"
    budget={['y-fall', gains.primal]}
    spent={[
      ['beta-part', gains.beta],
      ['alpha-fall', gains.alpha],
    ]}
    {...place}
  />
{:else if hasLuck}
  <LuckBars luck={band.luck} x={width - BUDGET_WIDTH - 40} {bottom} />
  <Budget
    caption="ΔD ≤ 0"
    budget={['refund', -gains.beta]}
    spent={[['cost', gains.alpha]]}
    {...place}
  />
{/if}
<Equation y={height - 9} {width} {pieces} />
