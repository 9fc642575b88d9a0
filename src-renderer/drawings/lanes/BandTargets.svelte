<!--
@component
A lane's bands as things to point at, and to drag the level cursor over, in each of its plots.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Lane } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import { drag } from '../../figure/drag.ts';
  import { box } from '../../figure/paths.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';

  type Scale = ScaleLinear<number, number>;

  interface Props {
    lane: Lane;
    scales: Scale[];
    y: Scale;
    /** Whether the first band's target speaks for them all. */
    isLean: boolean;
  }

  const { lane, scales, y, isLean }: Props = $props();

  const cursor = useLevel();
  const { vertex, label, bands } = $derived(lane);
  const [bottom, top] = $derived(y.range());
  const startOf = (index: number): number => (index > 0 ? bands[index - 1].upTo : 0);
  const strip = (from: number, to: number): string =>
    scales.map((x) => box(x(from), top, x(to), bottom)).join('');

  const tips = $derived(
    bands.map(
      (band, index) =>
        `${label}, levels ${exact(startOf(index))} to ${exact(band.upTo)}\ny = ${exact(band.y)}\nα = ${exact(band.alpha)}`,
    ),
  );

  /** A drag stays with the plot that it began in. */
  let dragged: Scale;

  function follow([across]: number[]): void {
    cursor.moveTo({ vertex, level: Number(dragged.invert(across).toPrecision(3)) });
  }

  // A drag moves the cursor, and a click opens the band as well.
  const dragging = drag({
    start(point) {
      dragged = (scales.findLast((x) => x(0) <= point[0]) ?? scales[0]).copy().clamp(true);
      follow(point);
    },
    move(point) {
      follow(point);
      if (!cursor.isDrawn) ui.detail = 'level';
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

<g class="bands plain" {@attach dragging}>
  <path class="hue" d={strip(0, scales[0].domain()[1])} />
  {#each isLean ? bands.slice(0, 1) : bands as band, index (index)}
    <path
      class="hue band"
      d={strip(startOf(index), band.upTo)}
      role="button"
      tabindex={index === 0 ? 0 : -1}
      aria-label={tips[index]}
      data-tip={isLean ? tips.join('\n') : tips[index]}
      onkeydown={(event) => open(event, index)}
    />
  {/each}
</g>

<style>
  .bands {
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
