<!--
@component
ΔP as one bar, and under it what the dual takes of that.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { textWidth } from '../../figure/measure.ts';
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  interface Props {
    primal: number;
    alpha: number;
    beta: number;
    /** The length that fills the width. */
    full: number;
    y: number;
    width: number;
  }

  const { primal, alpha, beta, full, y, width }: Props = $props();

  const [LEFT, BAR, PITCH] = [28, 15, 19];
  const dual = $derived(alpha + beta);
  const x = $derived(scaleLinear([0, Math.max(full, primal, dual) || 1], [LEFT, width - 52]));
  const parts = $derived([
    { name: 'delta-alpha', words: 'Δα', from: 0, to: alpha },
    { name: 'beta', words: 'β', from: alpha, to: dual },
    { name: 'surplus', words: 'to spare', from: dual, to: Math.max(dual, primal) },
  ] as const);
</script>

<g transform="translate(0 {y})">
  <Amount name="delta-P" d={box(LEFT, 0, x(primal), BAR)} tip="ΔP = {exact(primal)}" />
  <g {...term('delta-P')}>
    <Formula class="hue" x={0} y={BAR / 2} text="$ΔP$" />
    <text class="hue strong end" x={width} y={BAR / 2}>{num(primal)}</text>
  </g>
  {#each parts as { name, words, from, to } (name)}
    {#if to > from}<Amount
        {name}
        d={box(x(from), PITCH, x(to), PITCH + BAR)}
        tip="{words}: {exact(to - from)}"
      />{/if}
    {#if textWidth(words) + 8 < x(to) - x(from)}
      <text
        class="middle"
        class:reversed={name === 'delta-alpha'}
        x={x((from + to) / 2)}
        y={PITCH + BAR / 2}
        pointer-events="none"
      >
        {words}
      </text>
    {/if}
  {/each}
  <g {...term('delta-D')} data-tip="ΔD = {exact(dual)}">
    <Formula x={0} y={PITCH + BAR / 2} text="$ΔD$" />
    <text class="strong end" x={width} y={PITCH + BAR / 2}>{num(dual)}</text>
  </g>
</g>
