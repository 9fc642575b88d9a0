<!--
@component
A lane's name and its two areas, each beside a swatch of its fill and with what this step added.
-->
<script lang="ts">
  import type { Lane } from '../../../shared/frame.ts';
  import type { Hideable } from '../../../shared/lesson.ts';
  import { exact, num } from '../../../shared/numbers.ts';
  import Formula from '../../figure/Formula.svelte';
  import { fitted, textWidth } from '../../figure/measure.ts';
  import { term } from '../../figure/term.ts';

  interface Props {
    lane: Lane;
    left: number;
    right: number;
    y: number;
    shows: (layer: Hideable) => boolean;
  }

  const { lane, left, right, y, shows }: Props = $props();

  const [SWATCH, SYMBOL, LEAST_NAME] = [14, 27, 70];
  const { vertex, gained } = $derived(lane);
  // Sized by the axis and not by the values, so that nothing shifts while they change.
  const number = $derived(
    textWidth(lane.axisMax < 0.1 || lane.axisMax >= 1e4 ? '0.00000' : '0.00') + 8,
  );
  const free = $derived(right - left - 2 * (SWATCH + SYMBOL + number) - 18);
  const holds = $derived(lane.held ? `holds ${num(lane.held.weight)}` : '');
  /** Where there is no room for both, the name comes first. The graph shows what is held. */
  const held = $derived(
    free - textWidth(holds) > Math.min(LEAST_NAME, textWidth(lane.label)) ? holds : '',
  );
  const room = $derived(free - textWidth(held));
  const hasGains = $derived(room - 2 * (number + 18) > Math.min(LEAST_NAME, textWidth(lane.label)));
  const pitch = $derived(SWATCH + SYMBOL + number + (hasGains ? number + 18 : 0));
  const name = $derived(fitted(lane.label, room - (hasGains ? 2 * (number + 18) : 0)));
  const AREAS = [
    { layer: 'y', area: 'primal', symbol: '$P_i$', gain: 'delta-P' },
    { layer: 'alpha', area: 'alpha', symbol: '$α_i$', gain: 'delta-alpha' },
  ] as const;
</script>

<text class="hue strong" x={left} {y} data-tip={lane.label}>{name}</text>
<g data-part="areas">
  {#each AREAS.filter(({ layer }) => shows(layer)) as { area, symbol, gain }, index (area)}
    {@const x = left + textWidth(name) + 12 + index * pitch}
    <g {...term(area, vertex)}>
      <rect
        class="outline"
        class:tint={area === 'primal'}
        fill="url(#hatch-{vertex})"
        stroke-width="0.6"
        {x}
        y={y - 5}
        width="10"
        height="10"
      />
      <Formula x={x + SWATCH} {y} text="{symbol} = {num(lane[area], 3)}" />
    </g>
    {#if hasGains && lane.ghost}
      <text
        class="hue"
        font-size="11"
        x={x + SWATCH + SYMBOL + number}
        {y}
        {...term(gain)}
        data-tip="This step adds {exact(gained[area])}"
      >
        ↑{num(gained[area], 3)}
      </text>
    {/if}
  {/each}
</g>
{#if lane.held && held}
  <text
    class="note end"
    x={right}
    {y}
    data-tip="Its heaviest match: {lane.held.label}, of weight {exact(lane.held.weight)}"
  >
    {held}
  </text>
{/if}
