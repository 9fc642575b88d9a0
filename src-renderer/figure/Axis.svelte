<!--
@component
The ticks of one scale, along one side of a plot.
-->
<script lang="ts">
  import { num } from '../../shared/basics/numbers.ts';
  import { segments, type Scale } from './paths.ts';

  interface Props {
    scale: Scale & { range(): number[] };
    /** The side of its line that the ticks are written on. */
    side: 'bottom' | 'top' | 'left' | 'right';
    /** Where its line lies, across the scale. */
    at: number;
    ticks: number[];
    format?: (tick: number) => string;
    /** Where the grid's lines end, across the scale. There are none if it is left out. */
    gridTo?: number;
    hasLine?: boolean;
    /** A short stroke at each tick, where no grid shows its place. */
    hasMarks?: boolean;
  }

  const {
    scale,
    side,
    at,
    ticks,
    format = (tick) => num(tick, 5),
    gridTo,
    hasLine = true,
    hasMarks = false,
  }: Props = $props();

  const SIDES = {
    bottom: { offset: 11, anchor: 'middle' },
    top: { offset: -9, anchor: 'middle' },
    left: { offset: -6, anchor: 'end' },
    right: { offset: 6, anchor: '' },
  };

  const { offset, anchor } = $derived(SIDES[side]);
  const point = (along: number, across: number): [number, number] =>
    side === 'bottom' || side === 'top' ? [along, across] : [across, along];
</script>

<g aria-hidden="true">
  {#if gridTo !== undefined}
    <path
      class="grid"
      d={segments(ticks.map((tick) => [point(scale(tick), at), point(scale(tick), gridTo)]))}
    />
  {/if}
  {#if hasLine}<path class="axis" d={segments([scale.range().map((end) => point(end, at))])} />{/if}
  {#if hasMarks}
    <path
      class="axis"
      d={segments(
        ticks.map((tick) => [point(scale(tick), at), point(scale(tick), at + offset / 3)]),
      )}
    />
  {/if}
  {#each ticks as tick, index (index)}
    {@const [x, y] = point(scale(tick), at + offset)}
    <text class="tick {anchor}" {x} {y}>{format(tick)}</text>
  {/each}
</g>
