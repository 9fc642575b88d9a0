<script lang="ts">
  import { scaleLinear } from 'd3';
  import { num } from '../../../shared/numbers.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import LaneCursor from './LaneCursor.svelte';
  import LaneHeading from './LaneHeading.svelte';
  import LevelPlot from './LevelPlot.svelte';
  import type { Row } from './rows.ts';
  import { AXIS_MARGIN } from './stairs.ts';
  import WinSequence from './WinSequence.svelte';

  const { row }: { row: Row } = $props();

  const { lane, layout, top, nodeY, gamma, neighbour, arrival, drawn, cursor } = $derived(row);
  const { vertex, axisMax } = $derived(lane);
  const { levels, sequence, plot, isCompact } = $derived(layout);
  const right = $derived((sequence ?? levels).right);
  const nameY = $derived(isCompact ? 9 : 12);
  const x = $derived(scaleLinear([0, axisMax * AXIS_MARGIN], [levels.left, levels.right]));
  const y = $derived(scaleLinear([0, 1], [plot.top + plot.height, plot.top]));
</script>

<g
  data-lane={vertex}
  transform="translate(0 {top})"
  style:color={hueOf(vertex)}
  {...mark({ vertex })}
>
  {#if layout.hasLanes}
    <rect class="halo" width={layout.offlineX} height={layout.laneHeight} />
    <line class="grid" x2={right} />
    <LaneHeading {lane} left={levels.left} {right} y={nameY} shows={layout.shows} />
    {#if layout.hasPlots}
      <LevelPlot {lane} {gamma} {x} {y} {neighbour} hasTicks={!isCompact} shows={layout.shows}>
        <LaneCursor {lane} {x} {y} place={cursor} />
      </LevelPlot>
    {/if}
    {#if isCompact && layout.hasPlots}
      <text
        class="tick end"
        x={levels.right + 16}
        y={y(0) - 5}
        data-tip="Where this lane’s axis of weights ends"
      >
        {num(axisMax, 3)}
      </text>
    {/if}
    {#if sequence}
      <WinSequence
        {vertex}
        sequence={lane.sequence}
        column={sequence}
        top={plot.top}
        height={plot.height}
        {isCompact}
        {arrival}
        {drawn}
        peeks={ui.peeks}
      />
    {/if}
  {:else if layout.nameRoom && layout.shows('graph')}
    <text class="hue strong end" x={layout.offlineX - layout.nodeRadius - 6} y={nodeY - top}>
      {fitted(lane.label, layout.nameRoom + 4)}
    </text>
  {/if}
</g>
