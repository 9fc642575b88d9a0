<!--
@component
What this step has added to a lane's two areas: all that each line swept as it fell.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import type { Band } from '../../../shared/run/step.ts';
  import Hatch from '../../figure/Hatch.svelte';
  import { term } from '../../figure/term.ts';
  import { furthestFall, stairs, stairsArea } from './stairs.ts';

  interface Props {
    bands: Band[];
    ghost: Band[];
    gamma: number;
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    hasArrow: boolean;
    shows: (layer: Hideable) => boolean;
  }

  const { bands, ghost, gamma, x, y, hasArrow, shows }: Props = $props();

  const hatch = $props.id();
  const swept = (height: 'y' | 'alpha', rest: number): string =>
    stairsArea(bands, height, rest, x, y) + stairsArea(ghost, height, rest, x, y);

  const fall = $derived(furthestFall(ghost, bands, gamma));
  const arrow = $derived(fall && { middle: x(fall.level), from: y(fall.from), to: y(fall.to) });
</script>

{#if shows('y')}
  <g {...term('delta-P')}>
    <path class="hue" fill-opacity="0.3" fill-rule="evenodd" d={swept('y', 1)} />
    <path class="outline" stroke-opacity="0.6" d={stairs(ghost, 'y', 1, x, y)} />
  </g>
{/if}
{#if shows('alpha')}
  <g {...term('delta-alpha')}>
    <Hatch id={hatch} />
    <path class="tint" fill-rule="evenodd" d={swept('alpha', gamma)} />
    <path style:fill="url(#{hatch})" fill-rule="evenodd" d={swept('alpha', gamma)} />
    {#if hasArrow && arrow && arrow.to - arrow.from > 8}
      <path class="curve" d="M{arrow.middle},{arrow.from}V{arrow.to - 2}m-4,-5l4,5l4,-5" />
    {/if}
  </g>
{/if}
