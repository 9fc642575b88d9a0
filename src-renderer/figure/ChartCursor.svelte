<!--
  @component
  A line across a plot that can be dragged from stop to stop, or moved with the arrow keys.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import { num } from '../../shared/basics/numbers.ts';
  import { nearest } from './chart.ts';
  import Formula from './Formula.svelte';
  import { wedge } from './glyphs.ts';
  import Handle from './Handle.svelte';

  interface Props {
    label: string;
    /** Written at the line's end, with its value. */
    symbol: string;
    stops: number[];
    index: number;
    /** The axis that it moves along. */
    scale: ScaleLinear<number, number>;
    movesUp?: boolean;
    /** The line's two ends. The grip is at the second. */
    span: number[];
    onmove: (index: number) => void;
  }

  const { label, symbol, stops, index, scale, movesUp = false, span, onmove }: Props = $props();

  const at = $derived(scale(stops[index]));
  const [[x1, y1], [x2, y2]] = $derived(span.map((end) => (movesUp ? [end, at] : [at, end])));
  const isLabelBefore = $derived(!movesUp && at > scale.range()[1] - 80);
</script>

<line class="guide" {x1} {y1} {x2} {y2} />
<Formula
  class={isLabelBefore ? 'end' : ''}
  x={x2 + (isLabelBefore ? -13 : 13)}
  y={y2}
  text="{symbol} = {num(stops[index])}"
/>
<Handle
  {label}
  value={stops[index]}
  {scale}
  limits={stops}
  {movesUp}
  ondrag={(value) => onmove(nearest(stops, value))}
  onnudge={(direction) => onmove(Math.max(0, Math.min(stops.length - 1, index + direction)))}
>
  <line class="reach" {x1} {y1} {x2} {y2} />
  <g transform="translate({x2} {y2}) rotate({movesUp ? 0 : 90})">
    <circle r="8.5" />
    {#each [0, 180] as turn (turn)}<path
        class="reversed"
        d={wedge(0, 3.8, 2.6)}
        transform="rotate({turn})"
      />{/each}
  </g>
</Handle>

<style>
  .reach {
    stroke: transparent;
    stroke-width: 22;
  }

  circle {
    fill: var(--ink);
  }
</style>
