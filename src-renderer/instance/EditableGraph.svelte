<!--
  @component
  The page of the instance as a graph to be edited with the pointer. The grid does the same by keys.
-->
<script lang="ts" module>
  /** An edge of the page. A vertex leaves the other side's place out. */
  export interface Selection {
    row?: number;
    column?: number;
  }
</script>

<script lang="ts">
  import { weightOf } from '../../shared/run/instance.ts';
  import { exact, num } from '../../shared/basics/numbers.ts';
  import type { Point } from '../../shared/plots/theory.ts';
  import { drag } from '../figure/drag.ts';
  import { hueOf } from '../terms/hue.ts';
  import { fitted, widest } from '../figure/measure.ts';
  import { segment } from '../figure/paths.ts';
  import { mark } from '../screen/pointer.svelte.ts';
  import type { Editor } from './editor.ts';

  interface Props {
    editor: Editor;
    selection: Selection;
    width: number;
    height: number;
    onselect: (selection: Selection) => void;
  }

  const { editor, selection, width, height, onselect }: Props = $props();

  const { offline, online, firstVertex, firstArrival } = $derived(editor.page);
  const pitch = (count: number): number => Math.min(110, height / count);
  const radius = (count: number): number => Math.min(13, pitch(count) * 0.36);
  const yOf = (place: number, count: number): number =>
    height / 2 + (place - (count - 1) / 2) * pitch(count);
  const left = $derived(widest(offline, width * 0.26) + 24);
  const right = $derived(
    width -
      widest(
        online.map(({ label }) => label),
        width * 0.26,
      ) -
      24,
  );
  const rowY = (row: number): number => yOf(row, offline.length);
  const columnY = (column: number): number => yOf(column, online.length);
  const edges = $derived(
    online.flatMap(({ edges }, column) =>
      edges.map(({ vertex, weight }) => ({ row: vertex, column, weight })),
    ),
  );

  let pull = $state.raw<{ from: Selection; start: Point; at: Point } | null>(null);

  function nodeNear([x, y]: Point): Selection {
    const place = (count: number): number =>
      Math.max(0, Math.min(count - 1, Math.round((y - yOf(0, count)) / pitch(count))));
    if (x < left + 40 && offline.length > 0) return { row: place(offline.length) };
    return x > right - 40 && online.length > 0 ? { column: place(online.length) } : {};
  }

  const target = $derived(pull ? nodeNear(pull.at) : selection);

  async function release(isCancelled: boolean): Promise<void> {
    const [from, to] = [pull?.from, target];
    pull = null;
    if (!from || isCancelled) return;
    const { row, column } = { ...to, ...from };
    if (row !== undefined && column !== undefined) {
      if (weightOf(online[column].edges, row) === 0) await editor.typeWeight(row, column, '1');
      onselect({ row, column });
    } else if (from.column !== undefined && to.column !== undefined && from.column !== to.column) {
      onselect({});
      await editor.move(from.column, to.column);
    } else {
      onselect(from);
    }
  }
</script>

{#snippet node(place: Selection, label: string, x: number, y: number, r: number)}
  {@const isOffline = place.row !== undefined}
  <g
    class="node"
    role="presentation"
    data-node={label}
    {@attach drag({
      start: (start) => (pull = { from: place, start, at: start }),
      move: (at) => (pull &&= { ...pull, at }),
      end: (_, isCancelled) => void release(isCancelled),
    })}
  >
    <circle
      class="halo"
      data-screen-only
      class:outline={isOffline ? target.row === place.row : target.column === place.column}
      cx={x}
      cy={y}
      r={r + 4}
    />
    <circle class="outline {isOffline ? 'hue' : 'reversed'}" stroke-width="1.4" cx={x} cy={y} {r} />
  </g>
  <text class="hue" class:end={isOffline} x={x + (isOffline ? -r - 8 : r + 8)} {y}>
    {fitted(label, width * 0.26)}
  </text>
{/snippet}

{#each edges as { row, column, weight } (`${row} ${column}`)}
  {@const isSelected = selection.row === row && selection.column === column}
  {@const path = segment(left, rowY(row), right, columnY(column))}
  {@const along = 0.16 + 0.68 * ((row + 0.5) / offline.length)}
  <g
    class="edge"
    class:selected={isSelected}
    class:crowded={edges.length > 40}
    role="presentation"
    style:color={hueOf(firstVertex + row)}
    {...mark({
      vertex: firstVertex + row,
      arrival: firstArrival + column,
      tip: `${offline[row]} – ${online[column].label}: ${exact(weight)}`,
    })}
    onclick={() => onselect({ row, column })}
  >
    <path class="reach" d={path} />
    <path class="outline" d={path} />
    <text
      class="hue middle strong"
      x={left + along * (right - left)}
      y={rowY(row) + along * (columnY(column) - rowY(row))}
    >
      {num(weight)}
    </text>
  </g>
{/each}

{#if pull}<path
    class="guide"
    data-screen-only
    stroke-width="2"
    d={segment(...pull.start, ...pull.at)}
  />{/if}

{#each offline as label, row (row)}
  <g class="strong" style:color={hueOf(firstVertex + row)} {...mark({ vertex: firstVertex + row })}>
    {@render node({ row }, label, left, rowY(row), radius(offline.length))}
  </g>
{/each}
{#each online as { label }, column (column)}
  <g {...mark({ arrival: firstArrival + column })}>
    {@render node({ column }, label, right, columnY(column), radius(online.length))}
  </g>
{/each}

<style>
  .node {
    cursor: grab;
    touch-action: none;
  }

  .edge {
    stroke-opacity: 0.55;
    cursor: pointer;
  }

  .edge[data-lit],
  .selected {
    stroke-width: 2.6;
    stroke-opacity: 1;
  }

  .reach {
    stroke: transparent;
    stroke-width: 9;
  }

  .edge text {
    stroke: var(--panel);
    stroke-width: 5;
    stroke-opacity: 1;
    paint-order: stroke;
  }

  .crowded:not([data-lit], .selected) text {
    display: none;
  }
</style>
