<!--
@component
Marks that are dragged along a scale, or moved along it with the arrow keys.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Snippet } from 'svelte';
  import { num } from '../../shared/basics/numbers.ts';
  import { drag } from './drag.ts';

  interface Props {
    label: string;
    value: number;
    scale: ScaleLinear<number, number>;
    /** The least and the most. The scale's own if left out. */
    limits?: number[];
    movesUp?: boolean;
    ondrag: (value: number) => void;
    onnudge: (direction: number) => void;
    /** When it is let go, left, or Escape is pressed. */
    onrelease?: () => void;
    children: Snippet;
  }

  const {
    label,
    value,
    scale,
    limits = scale.domain(),
    movesUp = false,
    ondrag,
    onnudge,
    onrelease,
    children,
  }: Props = $props();

  const UP_AND_DOWN: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };
  const ALL_ARROWS: typeof UP_AND_DOWN = { ...UP_AND_DOWN, ArrowRight: 1, ArrowLeft: -1 };

  const dragging = drag({
    // It takes no focus from a drag, so that the arrow keys still step the run or turn the page.
    start: (_, event) => event.preventDefault(),
    move: ([x, y]) => ondrag(scale.invert(movesUp ? y : x)),
    end: () => onrelease?.(),
  });

  function nudge(event: KeyboardEvent): void {
    if (event.key === 'Escape') onrelease?.();
    const direction = (movesUp ? UP_AND_DOWN : ALL_ARROWS)[event.key];
    if (!direction) return;
    event.preventDefault();
    onnudge(direction);
  }
</script>

<g
  data-screen-only
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-orientation={movesUp ? 'vertical' : 'horizontal'}
  aria-valuemin={limits[0]}
  aria-valuemax={limits.at(-1)}
  aria-valuenow={value}
  aria-valuetext={num(value)}
  style:cursor={movesUp ? 'ns-resize' : 'ew-resize'}
  style:touch-action="none"
  onkeydown={nudge}
  onblur={onrelease}
  {@attach dragging}
>
  {@render children()}
</g>
