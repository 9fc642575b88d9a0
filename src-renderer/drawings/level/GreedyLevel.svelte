<!--
@component
Greedy's levels side by side: those that it newly holds are cut in two, for α and for β.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { LevelProof } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import Budget from './Budget.svelte';

  const {
    proof,
    held,
    width,
    height,
  }: { proof: LevelProof; held: number; width: number; height: number } = $props();

  const { vertex, level, weight, share, gains, before } = $derived(proof);
  const bottom = $derived(height - 40);
  const x = $derived(scaleLinear([0, Math.max(held, weight, level) * 1.08 || 1], [22, width - 82]));
  const y = $derived(scaleLinear([0, 1], [bottom, 30]));
  const gainedTo = $derived(share > 0 ? weight : held);
</script>

<path class="tint" d={box(x(0), y(1), x(held), y(0))} {...term('primal', vertex)} />
{#if x(held) - x(0) > 70}<text class="note middle over" x={x(held / 2)} y={y(0.5)}>
    held before
  </text>{/if}
<Amount name="delta-alpha" d={box(x(held), y(0.5), x(gainedTo), y(0))} />
<Amount name="beta" d={box(x(held), y(1), x(gainedTo), y(0.5))} />
<path class="cursor" d="M{x(level)},{y(1) - 3}V{bottom}" {...term('level')} />

{#if gainedTo > held}
  <g {...term('delta-P')}>
    <path class="curve" d={box(x(held), y(1), x(gainedTo), y(0))} />
    <Formula
      class="hue end"
      x={Math.max(x(gainedTo), 110)}
      y={y(1) - 12}
      text="$ΔP$ = {num(gainedTo - held)}"
    />
  </g>
  {#if x(gainedTo) - x(held) > 24}
    <Formula class="middle over" x={x((held + gainedTo) / 2)} y={y(0.75)} text="$β_j$" />
    <Formula class="middle over" x={x((held + gainedTo) / 2)} y={y(0.25)} text="$Δα$" />
  {/if}
{/if}
<path class="axis" d="M{x(0)},{y(1)}V{bottom}H{x.range()[1]}" />
<g aria-hidden="true">
  {#each [[0, '0'], [0.5, '½'], [1, '1']] as const as [value, words] (value)}
    <text class="tick end" x="17" y={y(value)}>{words}</text>
  {/each}
  {#each x.ticks(4) as tick (tick)}<text class="tick middle" x={x(tick)} y={bottom + 11}>
      {num(tick)}
    </text>{/each}
</g>
<Budget
  caption="ΔP = ΔD"
  budget={['y-fall', gains.primal]}
  spent={[
    ['alpha-fall', gains.alpha],
    ['beta-part', gains.beta],
  ]}
  holds={proof.holds}
  x={width - 36}
  top={0}
  {bottom}
/>
<Equation
  y={height - 9}
  {width}
  pieces={gains.primal > 0
    ? [
        ['y-fall', `y falls ${num(gains.primal)}`],
        '=',
        ['alpha-fall', `α(w) falls ${num(gains.alpha)}`],
        '+',
        ['beta-part', `β’s part ${num(gains.beta)}`],
      ]
    : [
        `This level ${before.y === 0 ? 'was held already' : 'is still not held'}, so nothing moves.`,
      ]}
/>
