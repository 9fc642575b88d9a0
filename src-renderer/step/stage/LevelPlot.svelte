<!--
  @component
  One vertex's y(w) and α(w). The tinted area is its part of P, and the striped area is its α.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Snippet } from 'svelte';
  import type { Lane, Neighbour } from '../../../shared/frames/frame.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import { num, percent } from '../../../shared/basics/numbers.ts';
  import { termKey } from '../../../shared/terms/terms.ts';
  import Formula from '../../figure/Formula.svelte';
  import Hatch from '../../figure/Hatch.svelte';
  import { textWidth } from '../../figure/measure.ts';
  import { term } from '../../figure/term.ts';
  import LaneGain from './LaneGain.svelte';
  import { closed, stairs } from './stairs.ts';

  interface Props {
    lane: Pick<Lane, 'vertex' | 'bands' | 'ghost'>;
    /** An id for its stripes that nothing else on the page has. */
    hatch: string;
    gamma: number;
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    /** Its edge to the current arrival. */
    neighbour?: Pick<Neighbour, 'weight' | 'resetChance'>;
    hasTicks: boolean;
    shows?: (layer: Hideable) => boolean;
    children?: Snippet;
  }

  const {
    lane,
    hatch,
    gamma,
    x,
    y,
    neighbour,
    hasTicks,
    shows = () => true,
    children,
  }: Props = $props();

  const { vertex, bands, ghost } = $derived(lane);
  const [left, right] = $derived(x.range());
  const [bottom, top] = $derived(y.range());
  const yLine = $derived(stairs(bands, 'y', 1, x, y));
  const alphaLine = $derived(stairs(bands, 'alpha', gamma, x, y));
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
  {#if shows('y')}
    <path class="tint" d={closed(yLine, x)} data-term={termKey({ name: 'primal', vertex })} />
  {/if}
  {#if shows('alpha')}
    <path
      style:fill="url(#{hatch})"
      d={closed(alphaLine, x)}
      data-term={termKey({ name: 'alpha', vertex })}
    />
  {/if}
  {#if ghost}<LaneGain {shows} {bands} {ghost} {gamma} {x} {y} hasArrow={hasTicks} />{/if}
  <path class="axis" d="M{left},{top}V{bottom}H{right}" />
  {#if shows('alpha')}
    <path
      class="curve dashed"
      class:thin={!hasTicks}
      d={alphaLine}
      data-term={termKey({ name: 'alpha-at', vertex })}
    />
  {/if}
  {#if shows('y')}
    <path
      class="curve"
      class:thin={!hasTicks}
      d={yLine}
      data-term={termKey({ name: 'y', vertex })}
    />
  {/if}

  {#if shows('alpha')}<g {...term('gamma')}>
      <Formula class="tick end" x={left - 5} y={y(gamma)} text="$Γ$" />
    </g>{/if}
  {#if hasTicks}
    <g class="plain" aria-hidden="true">
      {#if bottom - top > 44}
        <text class="tick end" x={left - 5} y={top + 1}>1</text>
        <text class="tick end" x={left - 5} y={bottom - 2}>0</text>
      {/if}
      {#each ticks as tick, index (index)}
        <text class="tick middle" x={x(tick)} y={bottom + 10}>{num(tick)}</text>
      {/each}
    </g>
  {/if}

  <path
    class="weight"
    d={neighbour && `M${x(neighbour.weight)},${top}V${bottom + 3}`}
    data-term={termKey({ name: 'weight', vertex })}
  />
  {#if neighbour && (hasTicks || ghost)}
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

  path.curve.thin:not([data-pointed]) {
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
