<script lang="ts">
  import { scaleLinear } from 'd3';
  import { TRAITS } from '../../shared/algorithms.ts';
  import { greatest } from '../../shared/arrays.ts';
  import { margin } from '../../shared/estimates.ts';
  import { exact, num, percent } from '../../shared/numbers.ts';
  import { caveat } from '../../shared/settings.ts';
  import type { AlgorithmResult } from '../../shared/studies.ts';
  import Formula from '../figure/Formula.svelte';

  interface Props {
    results: AlgorithmResult[];
    optimum: number;
    width: number;
    height: number;
  }

  const { results, optimum, width, height }: Props = $props();

  const LEFT = 92;
  const TOP = 18;
  const STICK = 5;

  const lowest = $derived(
    Math.min(...results.flatMap(({ worst, gamma }) => [worst.value, gamma * optimum])),
  );
  const x = $derived(
    scaleLinear([Math.max(0, lowest - 0.06 * optimum), optimum || 1], [LEFT, width - 22]),
  );
  const pitch = $derived((height - TOP - 20) / results.length);
  /** A thin row has no room to name its lines, so the key at the top does. */
  const isThin = $derived(pitch < 58);
</script>

{#each x.ticks(7) as tick (tick)}
  <text class="tick middle" x={x(tick)} y={height - 8} aria-hidden="true">{num(tick, 6)}</text>
{/each}
<line class="guide" x1={x(optimum)} x2={x(optimum)} y1={TOP} y2={height - 20} />
<Formula class="middle" x={x(optimum)} y={8} text="$OPT$" />
<Formula
  class="note"
  x={LEFT}
  y={8}
  text={isThin
    ? 'bars: how often; ◆ mean; solid $P$; dotted $Γ·OPT$'
    : 'how often each value came up; ◆ the mean'}
/>

{#each results as result, row (result.algorithm)}
  {@const { algorithm, gamma, primal, mean, bins } = result}
  {@const { name, color } = TRAITS[algorithm]}
  {@const floor = TOP + (row + 1) * pitch - (isThin ? 6 : 19)}
  {@const ceiling = TOP + row * pitch + 6}
  {@const y = scaleLinear([0, greatest(bins.map(({ part }) => part))], [floor, ceiling])}
  {@const isTight = primal !== null && Math.abs(x(primal) - x(gamma * optimum)) < 34}
  <g style:color>
    <text class="hue strong" y={floor - (isThin ? 15 : 12)}>{name}</text>
    {#if result.failing.length > 0}<text
        class="tick"
        y={floor + (isThin ? -2 : 3)}
        data-tip={caveat(result)}
      >
        no guarantee
      </text>{/if}
    <line class="axis" x1={LEFT} x2={x(optimum || 1)} y1={floor} y2={floor} />
    {#each bins as { from, to, part }, index (index)}
      {@const wide = from === to ? STICK : Math.max(0.8, x(to) - x(from) - 0.5)}
      <rect
        class="hue"
        fill-opacity="0.6"
        x={from === to ? x(from) - STICK / 2 : x(from)}
        y={Math.min(y(part), floor - (part > 0 ? 1 : 0))}
        width={wide}
        height={Math.max(part > 0 ? 1 : 0, floor - y(part))}
        data-tip="{name}: {from === to
          ? exact(from)
          : `${num(from, 6)} to ${num(to, 6)}`} in {percent(part)} of trials"
      />
    {/each}
    <g data-tip="{name}: Γ · OPT = {exact(gamma * optimum)} {caveat(result)}">
      <path class="guide" d="M{x(gamma * optimum)},{floor + 3}V{ceiling}" />
      {#if !isThin}
        <Formula
          class="tick {isTight ? 'end' : 'middle'}"
          x={x(gamma * optimum) - (isTight ? 7 : 0)}
          y={floor + 11}
          text="$Γ·OPT$"
        />
      {/if}
    </g>
    {#if primal !== null}
      <g data-tip="{name}: P = {exact(primal)}">
        <path class="bound" d="M{x(primal)},{floor + 3}V{ceiling}" />
        {#if !isThin}<Formula class="middle" x={x(primal)} y={floor + 12} text="$P$" />{/if}
      </g>
    {/if}
    <g data-tip="{name}: mean {exact(mean)} ± {num(margin(result))}">
      <line
        class="interval"
        x1={x(mean - margin(result))}
        x2={x(mean + margin(result))}
        y1={floor}
        y2={floor}
      />
      <path class="mean" d="M{x(mean)},{floor - 6}l6,6l-6,6l-6,-6z" />
    </g>
  </g>
{/each}

<style>
  .bound {
    stroke: var(--ink);
    stroke-width: 1.4;
  }

  .interval {
    stroke: var(--ink);
    stroke-width: 4;
  }

  .mean {
    fill: var(--ink);
    stroke: var(--paper);
  }
</style>
