<!--
@component
One level under the tracked analysis: its charge, and whichever of the two inequalities applies.
-->
<script lang="ts">
  import type { BandCharge, LevelProof } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import Equation, { type Piece } from '../../figure/Equation.svelte';
  import Budget from './Budget.svelte';
  import ChargeBars from './ChargeBars.svelte';
  import LuckBars from './LuckBars.svelte';

  interface Props {
    proof: LevelProof;
    charge: BandCharge;
    isBelow: boolean;
    width: number;
    height: number;
  }

  const { proof, charge, isBelow, width, height }: Props = $props();

  const [BUDGET_WIDTH, LUCK_WIDTH] = [78, 96];
  const { gains, holds } = $derived(proof);
  const bottom = $derived(height - 40);
  const hasLuck = $derived(!isBelow && charge.luck.before > 0);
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

<ChargeBars {charge} {bottom} width={width - BUDGET_WIDTH - (hasLuck ? LUCK_WIDTH : 0)} />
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
  <LuckBars luck={charge.luck} x={width - BUDGET_WIDTH - 40} {bottom} />
  <Budget
    caption="ΔD ≤ 0"
    budget={['refund', -gains.beta]}
    spent={[['cost', gains.alpha]]}
    {...place}
  />
{/if}
<Equation y={height - 9} {width} {pieces} />
