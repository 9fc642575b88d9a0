<!--
  @component
  One analysis's half of the map: a row for each m, hatched where a hypothesis fails.
-->
<script lang="ts">
  import { groups, type ScaleLinear, scaleLinear } from 'd3';
  import type { Parameters } from '../../shared/run/algorithms.ts';
  import Axis from '../figure/Axis.svelte';
  import Formula from '../figure/Formula.svelte';
  import { star } from '../figure/glyphs.ts';
  import { box } from '../figure/paths.ts';

  type Rated = Parameters & { gamma: number };
  type Cell = Rated & { holds: boolean };

  interface Props {
    title: string;
    cells: Cell[];
    best: Rated;
    /** What is known of a cell that is not hatched. */
    verdict: string;
    chosen: Parameters | null;
    x: ScaleLinear<number, number>;
    shade: (gamma: number) => string;
    top: number;
    height: number;
    onchoose: (cell: Parameters) => unknown;
  }

  const { title, cells, best, verdict, chosen, x, shade, top, height, onchoose }: Props = $props();

  const HEADING = 30;
  const HALF_CELL = 0.005;

  const rows = $derived(groups(cells, ({ m }) => m));
  const pitch = $derived((height - HEADING) / rows.length);
  const rowTop = (m: number): number => top + height - (m - rows[0][0] + 1) * pitch;
  const y = $derived(scaleLinear([0, 1], [rowTop(0) + pitch / 2, rowTop(1) + pitch / 2]));
  const cellWidth = $derived(x(2 * HALF_CELL) - x(0));
  const labelEvery = $derived(pitch < 7 ? 6 : 2);
  /** One path, since a patterned element for each cell is slow to paint. */
  const hatching = $derived(
    cells
      .filter(({ holds }) => !holds)
      .map(({ m, p }) => box(x(p - HALF_CELL), rowTop(m), x(p + HALF_CELL), rowTop(m) + pitch))
      .join(''),
  );

  const describe = ({ m, p, gamma, holds }: Cell): string =>
    `m = ${m}, p = ${p}: Γ = ${gamma.toFixed(6)}, ${holds ? verdict : 'no guarantee'}`;
</script>

<text class="strong" x={x(HALF_CELL)} y={top + 16}>{title}</text>
<text class="end" x={x(1) - 18} y={top + 16}>its highest certified, {best.gamma.toFixed(6)}</text>
<path class="hue plain" d={star(x(1) - 9, top + 16, 6.5)} />
<Formula class="note" x={0} y={top + (HEADING + height) / 2} text="$m$" />
<Axis
  scale={y}
  side="left"
  at={x(0) + 2}
  ticks={rows.map(([m]) => m).filter((m) => m % labelEvery === 0)}
  hasLine={false}
/>

{#each rows as [m, row] (m)}
  {#each row as cell (cell.p)}
    <rect
      role="presentation"
      class="cell"
      x={x(cell.p - HALF_CELL)}
      y={rowTop(m)}
      width={cellWidth}
      height={pitch}
      fill={shade(cell.gamma)}
      shape-rendering="crispEdges"
      data-tip={describe(cell)}
      onclick={() => onchoose(cell)}
    />
  {/each}
{/each}

<g pointer-events="none">
  <path d={hatching} style:fill="url(#uncertified)" />
  <path class="star" d={star(x(best.p), y(best.m), 7)} />
  {#if chosen}
    {@const ring = { cx: x(chosen.p), cy: y(chosen.m), r: 9, fill: 'none' }}
    <circle {...ring} stroke="#fff" stroke-width="4.5" />
    <circle {...ring} stroke="#000" stroke-width="2" />
  {/if}
</g>

<style>
  .cell {
    cursor: pointer;
  }

  .star {
    fill: #000;
    stroke: #fff;
    stroke-width: 0.8;
  }
</style>
