<script lang="ts">
  import { hueOf } from '../../terms/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import LaneHeading from './LaneHeading.svelte';
  import LanePlots from './LanePlots.svelte';
  import LaneTimeline from './LaneTimeline.svelte';
  import type { Row } from './rows.ts';
  import WinSequence from './WinSequence.svelte';

  const { row }: { row: Row } = $props();

  const { lane, layout, light, top, nodeY, arrival, fadesIn, drawn } = $derived(row);
  const { vertex, sequence: wins } = $derived(lane);
  const { sequence, plot, isCompact } = $derived(layout);

  /** Among many lanes, only the one under the pointer or the focus has a target for each band and round. */
  let isVisited = $state(false);
  const isLean = $derived(isCompact && !isVisited);
</script>

<g
  data-lane={vertex}
  style:color={hueOf(vertex)}
  {...mark({ vertex })}
  onpointerenter={() => (isVisited = true)}
  onpointerleave={() => (isVisited = false)}
  onfocusin={() => (isVisited = true)}
>
  {#if layout.hasLanes}
    <rect class="halo" y={top} width={layout.offlineX} height={layout.laneHeight} />
    <LaneHeading {row} />
    {#if layout.plots.length > 0}<LanePlots {row} {isLean} />{/if}
    {#if sequence && wins.timeline}
      <LaneTimeline
        timeline={wins.timeline}
        column={sequence}
        top={top + plot.top}
        height={plot.height}
        {isCompact}
        isLit={light.entries}
        {arrival}
      />
    {:else if sequence}
      <WinSequence
        {vertex}
        sequence={wins}
        column={sequence}
        top={top + plot.top}
        height={plot.height}
        {isCompact}
        {isLean}
        isLit={light.entries}
        {arrival}
        {fadesIn}
        {drawn}
        peeks={ui.peeks}
      />
    {/if}
  {:else if layout.nameRoom && layout.shows('graph')}
    <text class="hue strong end" x={layout.offlineX - layout.nodeRadius - 6} y={nodeY}>
      {fitted(lane.label, layout.nameRoom + 4)}
    </text>
  {/if}
</g>
