<!--
  @component
  One vertex's y(w) and α(w). The tinted area is its part of P, and the striped area is its α.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Snippet } from 'svelte';
  import type { Lane, Neighbour } from '../../../shared/frame.ts';
  import type { Hideable } from '../../../shared/lesson.ts';
  import { num, percent } from '../../../shared/numbers.ts';

  import Formula from '../../figure/Formula.svelte';
  import Hatch from '../../figure/Hatch.svelte';
  import { textWidth } from '../../figure/measure.ts';
  import { term } from '../../figure/term.ts';
  import LaneGain from './LaneGain.svelte';
  import { stairs, stairsArea } from './stairs.ts';

  interface Props {
    lane: Pick<Lane, 'vertex' | 'bands' | 'ghost'>;
    gamma: number;
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    /** Its edge to the current arrival. */
    neighbour?: Pick<Neighbour, 'weight' | 'resetChance'>;
    hasTicks: boolean;
    shows?: (layer: Hideable) => boolean;
    children?: Snippet;
  }

  const { lane, gamma, x, y, neighbour, hasTicks, shows = () => true, children }: Props = $props();

  const { bands, ghost } = $derived(lane);
  const [left, right] = $derived(x.range());
  const [bottom, top] = $derived(y.range());
  const hatch = $derived(`hatch-${lane.vertex}`);
  const primalArea = $derived(stairsArea(bands, 'y', 1, x, y));
  const weightLabel = $derived(neighbour ? `$w_{ij}$ = ${num(neighbour.weight)}` : '');
  const weightReach = $derived(textWidth(weightLabel) / 2 - 14);
  const weightLabelX = $derived(
    neighbour
      ? Math.max(left + weightReach - 12, Math.min(x(neighbour.weight), right + 12 - weightReach))
      : -Infinity,
  );
  const ticks = $derived(
    x
      .ticks((right - left) / 60)
      .filter(
        (tick) => Math.abs(x(tick) - weightLabelX) > weightReach + textWidth(num(tick)) / 2 + 7,
      ),
  );
</script>

<g data-part="levels">
  <Hatch id={hatch} />
  {#if shows('y')}<path class="tint" d={primalArea} {...term('primal', lane.vertex)} />{/if}
  {#if shows('alpha')}
    <path
      style:fill="url(#{hatch})"
      d={stairsArea(bands, 'alpha', gamma, x, y)}
      {...term('alpha', lane.vertex)}
    />
  {/if}
  {#if ghost}<LaneGain {shows} {bands} {ghost} {gamma} {x} {y} hasArrow={hasTicks} />{/if}
  <path class="axis" d="M{left},{top}V{bottom}H{right}" />
  <g class:thin={!hasTicks}>
    {#if shows('alpha')}
      <path
        class="curve dashed"
        d={stairs(bands, 'alpha', gamma, x, y)}
        {...term('alpha-at', lane.vertex)}
      />
    {/if}
    {#if shows('y')}<path
        class="curve"
        d={stairs(bands, 'y', 1, x, y)}
        {...term('y', lane.vertex)}
      />{/if}
  </g>

  {#if shows('alpha')}<g {...term('gamma')}>
      <Formula class="tick end" x={left - 5} y={y(gamma)} text="$Γ$" />
    </g>{/if}
  {#if hasTicks}
    <g aria-hidden="true">
      {#if bottom - top > 44}
        <text class="tick end" x={left - 5} y={top + 1}>1</text>
        <text class="tick end" x={left - 5} y={bottom - 2}>0</text>
      {/if}
      {#each ticks as tick, index (index)}
        <text class="tick middle" x={x(tick)} y={bottom + 10}>{num(tick)}</text>
      {/each}
    </g>
  {/if}

  {#if neighbour}
    <line
      class="weight"
      {...term('weight', lane.vertex)}
      x1={x(neighbour.weight)}
      x2={x(neighbour.weight)}
      y1={top}
      y2={bottom + 3}
    />
    {#if hasTicks}<Formula
        class="middle"
        x={weightLabelX}
        y={bottom + 10}
        text={weightLabel}
      />{/if}
    {#if ghost && neighbour.resetChance > 0 && shows('alpha')}
      {@const [from, to] = [x(neighbour.weight), x(bands[bands.length - 1].upTo)]}
      <g data-part="reset" {...term('reset')}>
        <rect class="reset" x={from} y={bottom - 4} width={to - from} height="4" />
        {#if hasTicks && to - from > 62}
          <text class="tick over" x={from + 4} y={bottom - 11}>
            reset {percent(neighbour.resetChance)}
          </text>
        {/if}
      </g>
    {/if}
  {/if}

  {@render children?.()}
</g>

<style>
  .dashed {
    stroke-dasharray: 5 3;
  }

  .thin .curve {
    stroke-width: 1.4;
  }

  .weight {
    stroke: var(--ink);
    stroke-width: 1.3;
    stroke-dasharray: 2 2.5;
  }

  .reset {
    fill: var(--gold);
  }
</style>
