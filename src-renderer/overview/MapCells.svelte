<!--
@component
One run's cells. All the marks of one kind in a row are one path, however many cells there are.
-->
<script lang="ts">
  import { group } from 'd3';
  import { greatest } from '../../shared/basics/arrays.ts';
  import { num, percent } from '../../shared/basics/numbers.ts';
  import type { MapCell, MapPanel, RunMap } from '../../shared/frames/overview.ts';
  import { cross, type Glyph, ring, star, wedge } from '../figure/glyphs.ts';
  import { hueOf } from '../terms/hue.ts';
  import { box } from '../figure/paths.ts';
  import type { MapMark } from '../state/overview.svelte.ts';
  import type { MapLayout } from './map-layout.ts';
  import { describeCell } from './map-words.ts';

  interface Props {
    map: RunMap;
    panel: MapPanel;
    layout: MapLayout;
    shows: (mark: MapMark) => boolean;
  }

  const { map, panel, layout, shows }: Props = $props();

  type Measure = MapMark | 'share' | 'lost';
  const SHADES = 6;
  /** A dot can be told at a smaller size than a shape. */
  const LEAST_RADIUS = { dot: 1.1, shape: 2.4 };
  /** Up to this many cells are each listed when the figure is read as text. */
  const MOST_IN_WORDS = 300;

  const { cellWidth: width, cellHeight: height, top } = $derived(layout);
  const isExact = $derived(
    map.columns[0].label !== null && map.rows.every(({ vertices }) => vertices === 1),
  );
  const hasWords = $derived(isExact && width >= 48 && height >= 54);
  const radius = $derived(Math.min(11, height / 2, Math.max(width / 2, isExact ? 6.5 : 0)));
  /** Where there is room, a reset stands to the left of the middle and a disposal to the right. */
  const aside = $derived(Math.min(radius + 8, width / 2 - 0.45 * radius));
  const above = $derived(aside < radius ? Math.min(radius + 4, height / 2 - 0.45 * radius) : 0);

  const most = $derived.by(() => {
    const cells = map.panels.flatMap((one) => one.cells);
    const of = (measure: Measure, floor = 1): number =>
      greatest(
        cells.map((cell) => cell[measure]),
        floor,
      );
    return {
      share: of('share'),
      wins: of('wins'),
      disposals: of('disposals'),
      resets: of('resets'),
      optimal: of('optimal'),
      lost: of('lost', 0),
    };
  });

  const xOf = ({ column }: MapCell): number => (column + 0.5) * width;
  const yOf = ({ row }: MapCell): number => top + (row + 0.5) * height;

  /** A mark's area follows its measure, down to the least that can be seen. */
  function marks(
    cells: MapCell[],
    measure: Measure,
    glyph: Glyph,
    size: number,
    [dx, dy] = [0, 0],
  ): string {
    const least = measure === 'lost' ? LEAST_RADIUS.dot : LEAST_RADIUS.shape;
    const reach = (cell: MapCell): number =>
      size * Math.max(least, radius * Math.sqrt(cell[measure] / most[measure]));
    return cells
      .filter((cell) => cell[measure] > 0)
      .map((cell) => glyph(xOf(cell) + dx, yOf(cell) + dy, reach(cell)))
      .join('');
  }

  function shades(cells: MapCell[]): [opacity: number, path: string][] {
    const gap = Math.min(2, width / 10);
    const shared = cells.filter(({ share }) => share > 0);
    return [...group(shared, ({ share }) => Math.ceil((SHADES * share) / most.share))].map(
      ([shade, some]) => [
        0.05 + (0.42 * shade) / SHADES,
        some
          .map(({ row, column }) =>
            box(
              column * width + gap / 2,
              top + row * height + gap / 2,
              (column + 1) * width - gap / 2,
              top + (row + 1) * height - gap / 2,
            ),
          )
          .join(''),
      ],
    );
  }
</script>

{#each group(panel.cells, ({ row }) => row) as [row, cells] (row)}
  {@const { vertices, vertex } = map.rows[row]}
  <g style:color={vertices === 1 ? hueOf(vertex) : 'var(--accent)'}>
    {#each shades(cells) as [opacity, path] (opacity)}
      <path class="hue" fill-opacity={opacity} d={path} />
    {/each}
    {#if shows('wins')}<path class="glyph-win" d={marks(cells, 'wins', star, 0.85)} />{/if}
  </g>
{/each}
{#if shows('resets')}
  <path class="glyph-reset" d={marks(panel.cells, 'resets', wedge, 0.5, [-aside, -above])} />
{/if}
{#if shows('disposals')}
  <path class="glyph-disposal" d={marks(panel.cells, 'disposals', cross, 0.38, [aside, above])} />
{/if}
{#if shows('optimal')}
  <path class="glyph-optimal" d={marks(panel.cells, 'optimal', ring, 1.1)} />
{/if}
<path class="glyph-lost" d={marks(panel.cells, 'lost', ring, isExact ? 0.9 : 1.3)} />

{#if panel.cells.length <= MOST_IN_WORDS}
  {#each panel.cells as cell (`${cell.row} ${cell.column}`)}
    <g data-tip={describeCell(map, panel, cell)}>
      {#if hasWords}
        <text class="tick middle" x={xOf(cell)} y={yOf(cell) + radius + 10}>
          {num(cell.weight, 3)} · {percent(cell.share)}
        </text>
        {#if cell.lost > 0}
          <text class="lost strong middle over" x={xOf(cell)} y={yOf(cell) - radius - 9}>
            {num(cell.lost, 3)} lost
          </text>
        {/if}
      {/if}
    </g>
  {/each}
{/if}

<style>
  text.tick {
    fill: var(--ink);
  }

  .lost {
    fill: var(--bad);
  }
</style>
