<!--
@component
A lane's bands as things to point at, and to drag the level cursor over.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Lane } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import { drag } from '../../figure/drag.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';

  interface Props {
    lane: Lane;
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    /** Whether a figure of the level is on screen. A drag opens one if it is not. */
    isLevelDrawn: boolean;
  }

  const { lane, x, y, isLevelDrawn }: Props = $props();

  const cursor = useLevel();
  const { vertex, label, bands } = $derived(lane);
  const [bottom, top] = $derived(y.range());
  const [left, right] = $derived(x.range());
  const startOf = (index: number): number => (index > 0 ? bands[index - 1].upTo : 0);

  function follow([across]: number[]): void {
    const level = x.invert(Math.max(left, Math.min(right, across)));
    cursor.moveTo({ vertex, level: Number(level.toPrecision(3)) });
  }

  const dragging = drag({
    start: follow,
    move: (point) => {
      follow(point);
      if (!isLevelDrawn) ui.detail = 'level';
    },
    end: (isClick) => isClick && (ui.detail = 'level'),
  });

  function open(event: KeyboardEvent, index: number): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    cursor.moveTo({ vertex, level: (startOf(index) + bands[index].upTo) / 2 });
    ui.detail = 'level';
  }
</script>

<!-- A drag moves the cursor, and a click opens the band as well. -->
<g class="bands plain" role="presentation" {@attach dragging}>
  <rect x={left} y={top} width={right - left} height={bottom - top} />
  {#each bands as band, index (index)}
    {@const tip = `${label}, levels ${exact(startOf(index))} to ${exact(band.upTo)}\ny = ${exact(band.y)}\nα = ${exact(band.alpha)}`}
    <rect
      class="band"
      x={x(startOf(index))}
      y={top}
      width={Math.max(0, x(band.upTo) - x(startOf(index)))}
      height={bottom - top}
      role="button"
      tabindex={index === 0 ? 0 : -1}
      aria-label={tip}
      data-tip={tip}
      onkeydown={(event) => open(event, index)}
    />
  {/each}
</g>

<style>
  .bands {
    fill: var(--ink);
    fill-opacity: 0;
    cursor: ew-resize;
    touch-action: pan-y;
  }

  .band:hover {
    fill-opacity: 0.06;
  }

  .band:focus:not(:focus-visible) {
    outline: none;
  }
</style>
