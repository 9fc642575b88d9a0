<!--
@component
What stands around one run's cells: the grid, the arrivals below it and each row's loss beside it.
-->
<script lang="ts">
  import { scaleLinear, ticks } from 'd3';
  import { greatest, range } from '../../shared/basics/arrays.ts';
  import { num } from '../../shared/basics/numbers.ts';
  import type { MapPanel, RunMap } from '../../shared/frames/overview.ts';
  import { grouped } from '../../shared/run/words.ts';
  import Axis from '../figure/Axis.svelte';
  import { wedge } from '../figure/glyphs.ts';
  import { fitted, widest } from '../figure/measure.ts';
  import { horizontal, vertical } from '../figure/paths.ts';
  import type { MapLayout } from './map-layout.ts';
  import { describeRow } from './map-words.ts';

  interface Props {
    map: RunMap;
    panel: MapPanel;
    layout: MapLayout;
    /** The arrival that the Step view is at. */
    current: number;
    parting?: number;
  }

  const { map, panel, layout, current, parting }: Props = $props();

  const { top, bottom, plotWidth, cellWidth, cellHeight, margin } = $derived(layout);
  const { columns, window } = $derived(map);
  const perColumn = $derived(columns[0].to - columns[0].from);
  /** Counts arrivals from 0. */
  const x = $derived(
    scaleLinear(
      [window.from - 0.5, window.from - 0.5 + perColumn * columns.length],
      [0, plotWidth],
    ),
  );
  const isShown = (arrival: number): boolean => arrival >= window.from && arrival < window.to;

  const labels = $derived(columns.flatMap(({ label }) => label ?? []));
  const hasNames = $derived(perColumn === 1 && cellWidth > widest(labels, 50) + 4);
  const numbers = $derived(
    ticks(window.from + 1, window.to, Math.max(2, plotWidth / 80)).filter(Number.isInteger),
  );
  const grid = $derived(
    range(map.rows.length + 1)
      .map((row) => horizontal(top + row * cellHeight, 0, plotWidth))
      .join(''),
  );

  const largest = $derived(greatest(map.panels.flatMap(({ losses }) => losses.map(Math.abs))));
  const signed = (loss: number): string => `${loss > 0 ? '−' : '+'}${num(Math.abs(loss), 3)}`;
  const barRoom = $derived(margin - 22 - widest(panel.losses.map(signed), 48));
</script>

<path class="grid" d={grid} />
{#if parting !== undefined && isShown(parting)}
  {@const at = x(parting - 0.5)}
  {@const isLate = at > plotWidth / 2}
  <path class="parting" d={vertical(at, top - 24, bottom)} />
  <text class="parting-name" class:end={isLate} x={at + (isLate ? -4 : 4)} y={top - 18}>
    they part
  </text>
{/if}
{#if isShown(current)}
  <path
    class="here"
    d={wedge(x(current), top - 6.5, 4.5)}
    data-screen-only
    data-tip="The Step view is at arrival {grouped(current + 1)}"
  />
{/if}

<Axis
  scale={x}
  side="bottom"
  at={bottom}
  ticks={hasNames
    ? labels.map((_, column) => window.from + column)
    : numbers.map((number) => number - 1)}
  format={(arrival) =>
    hasNames ? fitted(labels[arrival - window.from], cellWidth - 4) : `#${grouped(arrival + 1)}`}
  hasLine={false}
  hasMarks={!hasNames}
/>
<text class="note middle" x={plotWidth / 2} y={bottom + 30}>
  arrivals{perColumn > 1 ? `, ${grouped(perColumn)} to a column` : ''}
</text>

<text class="note" x={plotWidth + 6} y={top - 9}>vs OPT</text>
{#each panel.losses as loss, row (row)}
  {@const y = top + (row + 0.5) * cellHeight}
  {@const length = loss === 0 ? 0 : Math.max(1, (barRoom * Math.abs(loss)) / largest)}
  <g
    style:color={loss === 0 ? 'var(--muted)' : loss > 0 ? 'var(--bad)' : 'var(--good)'}
    data-tip={describeRow(map, panel, row)}
  >
    <rect class="hue" x={plotWidth + 6} y={y - 4} width={length} height="8" />
    <text class="hue" x={plotWidth + 9 + length} {y}>
      {loss === 0 ? '0' : signed(loss)}
    </text>
  </g>
{/each}

<style>
  .parting {
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-dasharray: 4 3;
  }

  .parting-name {
    fill: var(--accent);
    font-size: 12px;
  }

  .here {
    fill: var(--paper);
    stroke: var(--ink);
  }
</style>
