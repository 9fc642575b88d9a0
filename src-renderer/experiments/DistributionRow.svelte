<!--
@component
One algorithm on one axis of values: how often each came up, the mean, and the bounds that the axis reaches.
-->
<script lang="ts">
  import { type ScaleLinear, scaleLinear } from 'd3';
  import { TRAITS } from '../../shared/run/algorithms.ts';
  import { greatest } from '../../shared/basics/arrays.ts';
  import { margin } from '../../shared/basics/estimates.ts';
  import { exact, num, percent } from '../../shared/basics/numbers.ts';
  import { caveat } from '../../shared/run/settings.ts';
  import type { AlgorithmResult } from '../../shared/studies/studies.ts';
  import Formula from '../figure/Formula.svelte';
  import { diamond } from '../figure/glyphs.ts';
  import { horizontal, vertical } from '../figure/paths.ts';

  interface Props {
    result: AlgorithmResult;
    optimum: number;
    x: ScaleLinear<number, number>;
    floor: number;
    ceiling: number;
    hasBars: boolean;
    namesBounds: boolean;
  }

  const { result, optimum, x, floor, ceiling, hasBars, namesBounds }: Props = $props();

  const STICK = 5;

  const { algorithm, gamma, primal, dual, mean, bins } = $derived(result);
  const bound = $derived(primal ?? dual ?? null);
  const symbol = $derived(primal === null ? 'D' : 'P');
  const { name, color } = $derived(TRAITS[algorithm]);
  const [left, right] = $derived(x.range());
  const y = $derived(scaleLinear([0, greatest(bins.map(({ part }) => part))], [floor, ceiling]));
  const promised = $derived(gamma * optimum);
  const isTight = $derived(bound !== null && Math.abs(x(bound) - x(promised)) < 34);
  const isInSight = (value: number): boolean => x(value) >= left - 1 && x(value) <= right + 1;
  /** After a few trials the interval can be wider than the values. */
  const [low, high] = $derived(
    [-1, 1].map((side) => x.copy().clamp(true)(mean + side * margin(result))),
  );
</script>

<g style:color>
  <path class="axis" d={horizontal(floor, left, right)} />
  {#each hasBars ? bins : [] as { from, to, part }, index (index)}
    {@const tall = Math.max(part > 0 ? 1 : 0, floor - y(part))}
    <rect
      class="hue"
      fill-opacity="0.6"
      x={from === to ? x(from) - STICK / 2 : x(from)}
      y={floor - tall}
      width={from === to ? STICK : Math.max(0.8, x(to) - x(from) - 0.5)}
      height={tall}
      data-tip="{name}: {from === to
        ? exact(from)
        : `${num(from, 6)} to ${num(to, 6)}`} in {percent(part)} of trials"
    />
  {/each}
  {#if isInSight(promised)}
    <g data-tip="{name}: Γ · OPT = {exact(promised)} {caveat(result)}">
      <path class="guide" d={vertical(x(promised), floor + 3, ceiling)} />
      {#if namesBounds}
        <Formula
          class="tick {isTight ? 'end' : 'middle'}"
          x={x(promised) - (isTight ? 7 : 0)}
          y={floor + 11}
          text="$Γ·OPT$"
        />
      {/if}
    </g>
  {/if}
  {#if bound !== null && isInSight(bound)}
    <g data-tip="{name}: {symbol} = {exact(bound)}">
      <path class="bound" d={vertical(x(bound), floor + 3, ceiling)} />
      {#if namesBounds}<Formula class="middle" x={x(bound)} y={floor + 12} text="${symbol}$" />{/if}
    </g>
  {/if}
  <g data-tip="{name}: mean {exact(mean)} ± {num(margin(result))}">
    <path class="interval" d={horizontal(floor, low, high)} />
    <path class="mean" d={diamond(x(mean), floor, Math.min(6, (floor - ceiling) / 3))} />
  </g>
</g>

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
