<!--
@component
Lies over one run's cells, and takes the pointer and the keys.
-->
<script lang="ts">
  import { pointer as pointIn } from 'd3';
  import { runNames } from '../../shared/frames/loss-words.ts';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import type { MapPanel, RunMap } from '../../shared/frames/overview.ts';
  import type { Point } from '../../shared/plots/theory.ts';
  import { drag } from '../figure/drag.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { overview, showStep } from '../state/overview.svelte.ts';
  import { mark, pointer } from '../screen/pointer.svelte.ts';
  import type { MapLayout } from './map-layout.ts';
  import { describeCell } from './map-words.ts';
  import { type CellPlace, closer, into, shifted, spanning } from './zoom.ts';

  const { map, panel, layout }: { map: RunMap; panel: MapPanel; layout: MapLayout } = $props();

  const choices = overview.choices();
  const { top, bottom, plotWidth, cellWidth, cellHeight } = $derived(layout);

  let wanted = $state.raw<CellPlace>({ row: 0, column: 0 });
  let pressed = $state.raw<CellPlace | null>(null);
  let outline: SVGRectElement | null;

  const clamped = ({ row, column }: CellPlace): CellPlace => ({
    row: Math.max(0, Math.min(map.rows.length - 1, row)),
    column: Math.max(0, Math.min(map.columns.length - 1, column)),
  });
  const place = $derived(clamped(wanted));
  const corner = $derived(pressed ?? place);
  /** There is none where no vertex has a share. */
  const row = $derived(map.rows.at(place.row));
  const column = $derived(map.columns[place.column]);
  const cell = $derived(
    panel.cells.find((one) => one.row === place.row && one.column === place.column),
  );
  const words = $derived(describeCell(map, panel, cell ?? place));
  const zoomed = $derived(into(map, place));

  function open(): void {
    if (zoomed) return choices.zoomTo(zoomed);
    const isAboutShares = hasShares(lab.frame.settings) && !cell?.wins;
    void showStep(
      { arrival: column.from, phase: isAboutShares ? 'water-fill' : 'match' },
      cell && row?.vertex,
    );
  }

  function follow([x, y]: Point): void {
    wanted = { row: Math.floor((y - top) / cellHeight), column: Math.floor(x / cellWidth) };
  }

  const choosing = drag({
    // A cell can be so small that a click slips into the next.
    tremor: 6,
    start(point) {
      follow(point);
      pressed = place;
    },
    move: follow,
    end(isClick, isCancelled) {
      if (isClick) open();
      else if (!isCancelled) choices.zoomTo(spanning(map, corner, place));
      pressed = null;
    },
  });

  /** Past either end, the window moves along. */
  function sideways(direction: 1 | -1): void {
    if (map.columns[place.column + direction])
      wanted = { ...place, column: place.column + direction };
    else if (choices.window) choices.panTo(shifted(map.window, direction, lab.frame.steps));
  }

  const zoomIn = (): void => choices.zoomTo(closer(map.window, (column.from + column.to) / 2));
  const KEYS: Record<string, () => unknown> = {
    ArrowLeft: () => sideways(-1),
    ArrowRight: () => sideways(1),
    ArrowUp: () => (wanted = { ...place, row: place.row - 1 }),
    ArrowDown: () => (wanted = { ...place, row: place.row + 1 }),
    Home: () => (wanted = { ...place, column: 0 }),
    End: () => (wanted = { ...place, column: Infinity }),
    Enter: open,
    '+': zoomIn,
    '=': zoomIn,
    '-': () => choices.zoomOut(),
  };

  function onkeydown(event: KeyboardEvent): void {
    const act = KEYS[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
    requestAnimationFrame(() => {
      // Enter may have left the view by now.
      if (!outline) return;
      const { right, bottom } = outline.getBoundingClientRect();
      pointer.follow({ target: event.target, clientX: right, clientY: bottom });
    });
  }
</script>

<rect
  class="halo catcher"
  class:zooms={zoomed}
  y={top}
  width={plotWidth}
  height={bottom - top}
  role="slider"
  tabindex="0"
  aria-label="{runNames(map.panels)[
    map.panels.indexOf(panel)
  ]}’s map: arrows move, Enter opens, minus zooms out"
  aria-valuemin={map.window.from + 1}
  aria-valuemax={map.window.to}
  aria-valuenow={column.from + 1}
  aria-valuetext={words}
  data-screen-only
  {...mark({ vertex: row?.vertices === 1 ? row.vertex : undefined, tip: words })}
  onpointermove={(event) => follow(pointIn(event, event.currentTarget))}
  {@attach choosing}
  {onkeydown}
/>
<rect
  bind:this={outline}
  class="chosen"
  data-screen-only
  x={Math.min(place.column, corner.column) * cellWidth}
  y={top + Math.min(place.row, corner.row) * cellHeight}
  width={(Math.abs(place.column - corner.column) + 1) * cellWidth}
  height={(Math.abs(place.row - corner.row) + 1) * cellHeight}
/>

<style>
  .catcher {
    outline: none;
    cursor: pointer;
    touch-action: pan-y;
  }

  .zooms {
    cursor: zoom-in;
  }

  .chosen {
    display: none;
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    pointer-events: none;
  }

  .catcher:is(:hover, :focus-visible) + .chosen {
    display: block;
  }
</style>
