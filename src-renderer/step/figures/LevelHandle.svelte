<!--
  @component
  The water level. It can be dragged, or moved with ↑ and ↓, and springs back when it is let go.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import { num } from '../../../shared/numbers.ts';
  import { pointIn } from '../../figure/drag.ts';
  import Formula from '../../figure/Formula.svelte';
  import { term } from '../../figure/term.ts';

  interface Props {
    y: ScaleLinear<number, number>;
    left: number;
    right: number;
    level: number;
    /** Where the reader holds it. The level shown is the nearest that the pour has. */
    held: number | null;
    isTrial: boolean;
    /** The caption goes to the end of the line that the curves leave clear. */
    labelsLeft: boolean;
    onmove: (level: number | null) => void;
  }

  const { y, left, right, level, held, isTrial, labelsLeft, onmove }: Props = $props();

  const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

  const highest = $derived(y.domain()[1]);
  const isBelow = $derived(labelsLeft && y.range()[0] - y(level) > 22);
  const moveTo = (wanted: number): void => onmove(Math.max(0, Math.min(highest, wanted)));

  function drag(event: PointerEvent & { currentTarget: SVGGElement }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    moveTo(y.invert(pointIn(event).y));
  }

  function nudge(event: KeyboardEvent): void {
    if (event.key === 'Escape') onmove(null);
    const direction = KEY_STEPS[event.key];
    if (!direction) return;
    event.preventDefault();
    moveTo((held ?? level) + (direction * highest) / 40);
  }
</script>

<g
  class="handle"
  data-part="level"
  role="slider"
  tabindex="0"
  aria-label="Water level"
  aria-orientation="vertical"
  aria-valuemin={0}
  aria-valuemax={highest}
  aria-valuenow={level}
  onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
  onpointermove={drag}
  onlostpointercapture={() => onmove(null)}
  onblur={() => onmove(null)}
  onkeydown={nudge}
  {...term('beta')}
>
  <rect class="halo" x={left} y={y(level) - 8} width={right - left} height="16" />
  <line x1={left} x2={right} y1={y(level)} y2={y(level)} />
  <rect
    class="grip"
    data-screen-only
    x={labelsLeft ? left + 2 : right - 22}
    y={y(level) - 3.5}
    width="20"
    height="7"
    rx="3.5"
  />
  <Formula
    class="hue over {labelsLeft ? '' : 'end'}"
    x={labelsLeft ? left + 4 : right - 2}
    y={y(level) + (isBelow ? 14 : -15)}
    text="{isTrial ? 'level' : '$β_j$ ='} {num(level)}"
  />
</g>

<style>
  .handle {
    cursor: ns-resize;
    touch-action: none;
  }

  .handle:focus:not(:focus-visible) {
    outline: none;
  }

  line {
    stroke: currentColor;
    stroke-width: 2;
  }

  .grip {
    fill: var(--paper);
    stroke: var(--ink);
    stroke-width: 1.4;
  }
</style>
