<!--
  @component
  A line across a plot that can be dragged from stop to stop, or moved with the arrow keys.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import { num } from '../../shared/numbers.ts';
  import { nearest } from './chart.ts';
  import Formula from './Formula.svelte';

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

  const KEY_STEPS: Partial<Record<string, number>> = {
    ArrowRight: 1,
    ArrowUp: 1,
    ArrowLeft: -1,
    ArrowDown: -1,
  };

  const at = $derived(scale(stops[index]));
  const [[x1, y1], [x2, y2]] = $derived(span.map((end) => (movesUp ? [end, at] : [at, end])));
  const isLabelBefore = $derived(!movesUp && at > scale.range()[1] - 80);

  function grab(event: PointerEvent & { currentTarget: SVGGElement }): void {
    // It takes no focus from a drag, so that the arrow keys still turn the page.
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent & { currentTarget: SVGGElement }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const toFigure = event.currentTarget.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    onmove(nearest(stops, scale.invert(movesUp ? y : x)));
  }

  function nudge(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onmove(Math.max(0, Math.min(stops.length - 1, index + step)));
  }
</script>

<line class="guide" {x1} {y1} {x2} {y2} />
<Formula
  class={isLabelBefore ? 'end' : ''}
  x={x2 + (isLabelBefore ? -13 : 13)}
  y={y2}
  text="{symbol} = {num(stops[index])}"
/>
<g
  data-screen-only
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-orientation={movesUp ? 'vertical' : 'horizontal'}
  aria-valuemin={stops[0]}
  aria-valuemax={stops.at(-1)}
  aria-valuenow={stops[index]}
  aria-valuetext={num(stops[index])}
  style:cursor={movesUp ? 'ns-resize' : 'ew-resize'}
  onpointerdown={grab}
  onpointermove={drag}
  onkeydown={nudge}
>
  <line class="reach" {x1} {y1} {x2} {y2} />
  <g transform="translate({x2} {y2}) rotate({movesUp ? 90 : 0})">
    <circle r="8.5" />
    <path class="reversed" d="M-6,0l4,-3.5v7zM6,0l-4,-3.5v7z" />
  </g>
</g>

<style>
  g {
    touch-action: none;
  }

  .reach {
    stroke: transparent;
    stroke-width: 22;
  }

  circle {
    fill: var(--ink);
  }
</style>
