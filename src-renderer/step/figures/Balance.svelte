<!--
  @component
  Lemma 6.5 as a waterfall: what the dual takes below the weights, what it takes and gives back
  above them, and the total against ΔP. Sums are over every vertex with a share.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { StepView } from '../../../shared/frame.ts';
  import { exact, num } from '../../../shared/numbers.ts';
  import Formula from '../../figure/Formula.svelte';
  import Hatch from '../../figure/Hatch.svelte';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const LEFT = 92;

  const { primalGain, alphaBelow, alphaAbove, betaBelow, betaAbove } = $derived(step.account);
  const below = $derived(alphaBelow + betaBelow);
  const above = $derived(alphaAbove + betaAbove);
  const x = $derived(
    scaleLinear([0, Math.max(primalGain, below + alphaAbove)], [LEFT, width - 70]),
  );
  const pitch = $derived(height / 4);
  const bar = $derived(Math.min(18, pitch - 6));
  const rowY = (row: number): number => (row + 0.5) * pitch;

  const rows = $derived([
    {
      name: '$ΔP$, all below',
      value: num(primalGain),
      tip: `ΔP = ${exact(primalGain)}. Above an edge’s weight, y does not move.`,
    },
    {
      name: '$ΔD$ below $w_{ij}$',
      value: num(below),
      tip: `Δα = ${exact(alphaBelow)}\nβ’s part = ${exact(betaBelow)}`,
    },
    {
      name: '$ΔD$ above $w_{ij}$',
      value: num(above),
      tip: `Resets add Δα = ${exact(alphaAbove)}\nβ’s part = ${exact(betaAbove)}: what α already holds up there lowers the offers`,
    },
    {
      name: '$ΔD$ in all',
      value: `${num(below + above)} ${step.balanced ? '✓' : '✗'}`,
      tip: `ΔP − ΔD = ${exact(step.surplus)}`,
    },
  ]);
</script>

{#snippet span(from: number, to: number, y: number, tall: number, fill: string, name = '')}
  {@const length = Math.abs(x(to) - x(from))}
  <rect
    class="extend"
    x={x(Math.min(from, to))}
    y={y - tall / 2}
    width={length}
    height={tall}
    style:fill
  />
  {#if name && length > 30}<Formula
      class="middle"
      x={x((from + to) / 2)}
      y={y - 1}
      text={name}
    />{/if}
{/snippet}

<g data-part="balance" style:color="var(--muted)">
  <Hatch id="hatch-balance" />
  {@render span(0, primalGain, rowY(0), bar, 'var(--ink)')}
  {@render span(0, alphaBelow, rowY(1), bar, 'url(#hatch-balance)', '$Δα$')}
  {@render span(alphaBelow, below, rowY(1), bar, 'var(--line)', '$β_j$')}
  {@render span(below, below + alphaAbove, rowY(2) - bar / 4, bar / 2, 'var(--gold)')}
  {@render span(below + alphaAbove, below + above, rowY(2) + bar / 4, bar / 2, 'var(--rule)')}
  {#if betaAbove === 0}
    <text class="tick" x={LEFT} y={rowY(2)}>no band lies above the weights</text>
  {:else if x(below + above) - LEFT > 110}
    <Formula
      class="tick end"
      x={x(below + above) - 5}
      y={rowY(2)}
      text="resets add, $β_j$ refunds"
    />
  {/if}
  {@render span(0, below + above, rowY(3), bar, 'var(--muted)')}
  <line class="guide" x1={x(primalGain)} x2={x(primalGain)} y1={rowY(0)} y2={height} />
  {#each rows as { name, value, tip }, row (name)}
    <rect
      class="halo"
      x={LEFT}
      y={row * pitch}
      width={width - LEFT}
      height={pitch}
      data-tip={tip}
    />
    <Formula x={0} y={rowY(row)} text={name} />
    <text class="end" class:strong={row % 3 === 0} x={width} y={rowY(row)} data-tip={tip}>
      {value}
    </text>
  {/each}
</g>
