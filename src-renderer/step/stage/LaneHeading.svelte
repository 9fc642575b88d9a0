<!--
@component
A lane's name and its two areas, each beside a swatch of its fill and with what this step added.
-->
<script lang="ts">
  import type { Lane } from '../../../shared/frames/frame.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import { termKey } from '../../../shared/terms/terms.ts';
  import Formula from '../../figure/Formula.svelte';
  import { fitted } from '../../figure/measure.ts';
  import { term } from '../../figure/term.ts';
  import { heldWords, SWATCH, SYMBOL } from './heading.ts';
  import type { StageLayout } from './layout.ts';

  interface Props {
    lane: Lane;
    layout: StageLayout;
    top: number;
    /** The id of the lane's stripes. */
    hatch: string;
  }

  const { lane, layout, top, hatch }: Props = $props();

  const AREAS = [
    { layer: 'y', area: 'primal', symbol: '$P_i$ = ', gain: 'delta-P' },
    { layer: 'alpha', area: 'alpha', symbol: '$α_i$ = ', gain: 'delta-alpha' },
  ] as const;

  const { nameRoom, pitch, gainOffset, hasHeld } = $derived(layout.heading);
  const { left } = $derived(layout.levels);
  const y = $derived(top + (layout.isCompact ? 9 : 12));
</script>

<text class="hue strong" x={left} {y} data-tip={lane.label}>{fitted(lane.label, nameRoom)}</text>
<g data-part="areas">
  {#each AREAS.filter(({ layer }) => layout.shows(layer)) as { area, symbol, gain }, index (area)}
    {@const x = left + nameRoom + 8 + index * pitch}
    <g data-term={termKey({ name: area, vertex: lane.vertex })}>
      <rect
        class="outline"
        class:tint={area === 'primal'}
        fill="url(#{hatch})"
        stroke-width="0.6"
        {x}
        y={y - 5}
        width="10"
        height="10"
      />
      <Formula class="plain" x={x + SWATCH} {y} text={symbol} />
      <text x={x + SWATCH + SYMBOL} {y}>{num(lane[area], 3)}</text>
    </g>
    {#if gainOffset !== null && lane.ghost}
      <text
        class="hue"
        font-size="11"
        x={x + gainOffset}
        {y}
        {...term(gain)}
        data-tip="This step adds {exact(lane.gained[area])}"
      >
        ↑{num(lane.gained[area], 3)}
      </text>
    {/if}
  {/each}
</g>
{#if hasHeld && lane.held}
  <text
    class="note end"
    x={layout.lanesRight}
    {y}
    data-tip="Its heaviest match: {lane.held.label}, of weight {exact(lane.held.weight)}"
  >
    {heldWords(lane.held)}
  </text>
{/if}
