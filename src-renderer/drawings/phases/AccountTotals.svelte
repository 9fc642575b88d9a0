<!--
@component
The audit without its levels, for a reader who has not met y and α: the gain against the prices that it pays.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation from '../../figure/Equation.svelte';
  import { box } from '../../figure/paths.ts';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const LEFT = 52;
  const { primalGain, alphaBelow, alphaAbove } = $derived(step.account);
  const alpha = $derived(alphaBelow + alphaAbove);
  const prices = $derived(alpha + step.beta);
  const x = $derived(scaleLinear([0, Math.max(primalGain, prices) || 1], [LEFT, width - 52]));
  const pitch = $derived(Math.min(56, (height - 30) / 2));
  const top = $derived((height - 2 * pitch - 24) / 2);
  const bar = (row: number, from: number, to: number): string =>
    box(x(from), top + row * pitch, x(to), top + (row + 0.75) * pitch);
</script>

<g data-part="balance">
  {#each [['Gain', primalGain], ['Prices', prices]] as const as [name, sum], row (name)}
    {@const y = top + (row + 0.375) * pitch}
    <text {y}>{name}</text>
    <text x={x(sum) + 6} {y}>{num(sum)}</text>
  {/each}
  <Amount name="delta-P" d={bar(0, 0, primalGain)} tip="The gain: {exact(primalGain)}" />
  <Amount name="delta-alpha" d={bar(1, 0, alpha)} tip="Added to α: {exact(alpha)}" />
  <Amount name="beta" d={bar(1, alpha, prices)} tip="β: {exact(step.beta)}" />
  <Equation
    y={top + 2 * pitch + 12}
    {width}
    pieces={[
      ['delta-P', `gain ${num(primalGain)}`],
      step.balanced ? '≥' : '<',
      ['delta-alpha', `added to α ${num(alpha)}`],
      '+',
      ['beta', `β ${num(step.beta)}`],
    ]}
  />
</g>
