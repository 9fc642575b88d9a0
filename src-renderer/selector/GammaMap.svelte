<script lang="ts">
  import { groups, interpolateViridis, scaleLinear, scaleSequential } from 'd3';
  import type { Parameters } from '../../shared/algorithms.ts';
  import { greatest, range } from '../../shared/arrays.ts';
  import type { MapCell } from '../../shared/certificate.ts';
  import Formula from '../figure/Formula.svelte';

  interface Props {
    cells: MapCell[];
    best: MapCell;
    chosen: Parameters;
    width: number;
    height: number;
    onchoose: (cell: MapCell) => unknown;
  }

  const { cells, best, chosen, width, height, onchoose }: Props = $props();

  const LEFT = 40;
  const TOP = 44;
  const HALF_CELL = 0.005;
  const KEY = { steps: 30, width: 150 };

  const rows = $derived(groups(cells, ({ m }) => m));
  const x = $derived(scaleLinear([0, 1], [LEFT, width - 8]));
  const bottom = $derived(height - 34);
  const pitch = $derived((bottom - TOP) / rows.length);
  const top = (m: number): number => bottom - (m - rows[0][0] + 1) * pitch;
  const highest = $derived(greatest(cells.map(({ gamma }) => gamma)));
  const shade = $derived(scaleSequential([0.5, highest], interpolateViridis).clamp(true));
  const cellWidth = $derived(x(2 * HALF_CELL) - x(0));

  const describe = ({ m, p, gamma, certified }: MapCell): string =>
    `m = ${m}, p = ${p}: Γ = ${gamma.toFixed(6)}, ${certified ? 'certified' : 'no guarantee'}`;
</script>

<pattern
  id="uncertified"
  width="6"
  height="6"
  patternUnits="userSpaceOnUse"
  patternTransform="rotate(45)"
>
  <rect class="reversed" width="3.2" height="6" />
</pattern>

<Formula x={LEFT} y={14} text="$Γ$" />
{#each range(KEY.steps) as step (step)}
  <rect
    x={LEFT + 16 + (step * KEY.width) / KEY.steps}
    y="7"
    width={KEY.width / KEY.steps + 0.5}
    height="14"
    fill={shade(0.5 + (step / (KEY.steps - 1)) * (highest - 0.5))}
  />
{/each}
<text class="tick" x={LEFT + 16} y="30">≤ 0.5</text>
<text class="tick end" x={LEFT + 16 + KEY.width} y="30">{highest.toFixed(3)}</text>
<rect x={LEFT + 190} y="7" width="26" height="14" fill={shade(best.gamma)} />
<rect x={LEFT + 190} y="7" width="26" height="14" fill="url(#uncertified)" />
<text x={LEFT + 222} y="14">no guarantee</text>
<text class="middle" x={LEFT + 203} y="31">★</text>
<text x={LEFT + 222} y="31">the best that is certified</text>

{#each rows as [m, row] (m)}
  <text class="tick end" x={LEFT - 4} y={top(m) + pitch / 2}>{m}</text>
  {#each row as cell (cell.p)}
    <g role="presentation" class="cell" data-tip={describe(cell)} onclick={() => onchoose(cell)}>
      <rect
        x={x(cell.p - HALF_CELL)}
        y={top(m)}
        width={cellWidth + 0.6}
        height={pitch - 1.5}
        fill={shade(cell.gamma)}
      />
      {#if !cell.certified}<rect
          x={x(cell.p - HALF_CELL)}
          y={top(m)}
          width={cellWidth + 0.6}
          height={pitch - 1.5}
          fill="url(#uncertified)"
        />{/if}
    </g>
  {/each}
{/each}

<rect class="chosen" x={x(chosen.p) - 8} y={top(chosen.m) - 1} width="16" height={pitch} rx="3" />
<text class="middle star" x={x(best.p)} y={top(best.m) + pitch / 2}>★</text>
{#each x.ticks(10) as tick (tick)}<text class="tick middle" x={x(tick)} y={bottom + 10}>
    {tick}
  </text>{/each}
<Formula class="note middle" x={x(0.5)} y={height - 8} text="chance of firing $p$" />
<Formula class="note" x={0} y={(TOP + bottom) / 2} text="$m$" />

<style>
  .cell {
    cursor: pointer;
  }

  .chosen {
    fill: none;
    stroke: var(--ink);
    stroke-width: 2.5;
    pointer-events: none;
  }

  .star {
    fill: #000;
    pointer-events: none;
  }
</style>
