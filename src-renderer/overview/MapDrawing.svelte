<script lang="ts">
  import { sum } from '../../shared/basics/arrays.ts';
  import type { RunMap } from '../../shared/frames/overview.ts';
  import { grouped } from '../../shared/run/words.ts';
  import { hueOf } from '../terms/hue.ts';
  import { fitted } from '../figure/measure.ts';
  import { lab } from '../state/lab.svelte.ts';
  import type { MapMark } from '../state/overview.svelte.ts';
  import { mark } from '../screen/pointer.svelte.ts';
  import { mapLayout } from './map-layout.ts';
  import MapAxes from './MapAxes.svelte';
  import MapCells from './MapCells.svelte';
  import MapCursor from './MapCursor.svelte';
  import RatioStrip from './RatioStrip.svelte';

  interface Props {
    map: RunMap | null;
    /** The arrival at which the two runs first part. */
    parting?: number;
    width: number;
    height: number;
    shows: (mark: MapMark) => boolean;
    /** Tells its size, which decides how fine a map is asked for. */
    onsize: (width: number, height: number) => void;
  }

  const { map, parting, width, height, shows, onsize }: Props = $props();

  $effect(() => onsize(width, height));

  /** Rows of several vertices have one caption for them all. A short last row goes with them. */
  const bands = $derived.by(() => {
    const unpinned = map?.rows.filter(({ isPinned }) => !isPinned) ?? [];
    return unpinned.some(({ vertices }) => vertices > 1) ? unpinned : [];
  });
  const singles = $derived(map?.rows.slice(0, map.rows.length - bands.length) ?? []);
</script>

{#if map && map.columns.length > 0}
  {@const layout = mapLayout(
    map,
    singles.map(({ label }) => label),
    width,
    height,
  )}
  {@const { left, top, cellHeight } = layout}
  {#if bands.length > 0}
    {@const middle = (top + singles.length * cellHeight + layout.bottom) / 2}
    <text class="note middle" transform="translate({left - 14} {middle}) rotate(-90)">
      {grouped(sum(bands.map(({ vertices }) => vertices)))} vertices, {grouped(bands[0].vertices)} to
      a row
    </text>
  {/if}
  {#each singles as row, index (index)}
    <g style:color={hueOf(row.vertex)} {...mark({ vertex: row.vertex })}>
      <rect class="halo" y={top + index * cellHeight} {width} height={cellHeight} />
      <text
        class="hue strong end"
        font-size={cellHeight < 18 ? 11 : 12}
        x={left - 6}
        y={top + (index + 0.5) * cellHeight}
      >
        {fitted(row.label, left - 10)}
      </text>
    </g>
    {#if row.isPinned && !map.rows[index + 1]?.isPinned}
      {@const y = top + (index + 1) * cellHeight}
      <line class="axis" stroke-width="2" x2={width} y1={y} y2={y} />
      <text class="note end" x={left - 6} y={top - 9}>pinned</text>
    {/if}
  {/each}
  {#each map.panels as panel, index (index)}
    <g transform="translate({left + index * layout.panelPitch} 0)">
      <RatioStrip {map} {panel} {layout} />
      <MapAxes {map} {panel} {layout} {parting} current={lab.frame.position.arrival} />
      <MapCells {map} {panel} {layout} {shows} />
      {#if map.rows.length === 0}
        <text class="note middle" x={layout.plotWidth / 2} y={top + cellHeight / 2}>
          No vertex has a share here.
        </text>
      {/if}
      <MapCursor {map} {panel} {layout} />
    </g>
  {/each}
{/if}
