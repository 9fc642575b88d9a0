<!--
@component
A lane's name, and over each plot the numbers that are lit.
-->
<script lang="ts">
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import { fitted, textWidth } from '../../figure/measure.ts';
  import { term } from '../../terms/term.ts';
  import type { Row } from './rows.ts';

  const { row }: { row: Row } = $props();

  const AREAS = {
    y: { area: 'primal', symbol: 'P', gain: 'delta-P' },
    alpha: { area: 'alpha', symbol: 'α', gain: 'delta-alpha' },
  } as const;
  const APART = 7;
  /** Room for three letters, however narrow the plot. */
  const SHORT_NAME = 26;

  const { lane, layout, light, top } = $derived(row);
  const { numbers } = $derived(light);
  const { vertex, label, held } = $derived(lane);
  const y = $derived(top + (layout.isCompact ? 8 : 12));
  const left = $derived(layout.plots.at(0)?.left ?? layout.sequence?.left ?? 0);
  const name = $derived(fitted(label, Math.max(layout.nameWidth, SHORT_NAME)));

  const headings = $derived(
    layout.plots.map(({ height, left, right }, index) => {
      const { area, symbol, gain } = AREAS[height];
      const total = numbers[area] ? `${symbol} ${num(lane[area], 3)}` : '';
      const added =
        numbers.gains && lane.ghost
          ? `${total ? '+' : `Δ${symbol} `}${num(lane.gained[area], 3)}`
          : '';
      const room = right - left - (index === 0 ? textWidth(name) + APART : 0);
      const fits = !total || textWidth(`${total} ${added}`) < room;
      return { area, gain, total, added: fits ? added : '', right };
    }),
  );
</script>

<g data-part="areas">
  <text class="hue strong" x={left} {y} data-tip={label}>{name}</text>
  {#each headings as { area, gain, total, added, right } (area)}
    {#if total || added}
      <text class="end" x={right} {y}>
        {#if total}<tspan class="hue" {...term(area, vertex)} data-tip={exact(lane[area])}>
            {total}
          </tspan>{/if}
        {#if added}<tspan
            class="hue strong"
            {...term(gain)}
            data-tip="This step adds {exact(lane.gained[area])}"
          >
            {added}
          </tspan>{/if}
      </text>
    {/if}
  {/each}
</g>
{#if numbers.held && held && layout.sequence}
  <text
    class="note end"
    x={layout.lanesRight}
    {y}
    data-tip="Its heaviest match: {held.label}, of weight {exact(held.weight)}"
  >
    holds {num(held.weight, 3)}
  </text>
{/if}
