<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { LevelPlace } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { term } from '../../figure/term.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import BandTargets from './BandTargets.svelte';
  import LaneHeading from './LaneHeading.svelte';
  import LevelPlot from './LevelPlot.svelte';
  import type { Row } from './rows.ts';
  import { AXIS_MARGIN } from './stairs.ts';
  import WinSequence from './WinSequence.svelte';

  /** `place` is the level cursor's, or null while no figure draws the level. */
  const { row, place }: { row: Row; place: LevelPlace | null } = $props();

  const hatch = $props.id();
  const { lane, layout, top, nodeY, gamma, neighbour, arrival, fadesIn, drawn } = $derived(row);
  const { vertex, axisMax, sequence: wins } = $derived(lane);
  const { levels, sequence, plot, isCompact } = $derived(layout);
  const plotTop = $derived(top + plot.top);
  const x = $derived(scaleLinear([0, axisMax * AXIS_MARGIN], [levels.left, levels.right]));
  const y = $derived(scaleLinear([0, 1], [plotTop + plot.height, plotTop]));
  const cursorLine = $derived(
    place && x(place.level) <= levels.right ? `M${x(place.level)},${y(1) - 2}V${y(0)}` : undefined,
  );
</script>

<!-- Not moved by a transform, since the browser sorts each one into a layer again at every frame. -->
<g data-lane={vertex} style:color={hueOf(vertex)} {...mark({ vertex })}>
  {#if layout.hasLanes}
    <rect class="halo" y={top} width={layout.offlineX} height={layout.laneHeight} />
    <line class="grid" x2={layout.lanesRight} y1={top} y2={top} />
    <LaneHeading {lane} {layout} {top} {hatch} />
    {#if layout.hasPlots}
      <LevelPlot
        {lane}
        {hatch}
        {gamma}
        {x}
        {y}
        {neighbour}
        hasTicks={!isCompact}
        shows={layout.shows}
      >
        <g {...term('level')}>
          <path class="cursor" class:elsewhere={place?.vertex !== vertex} d={cursorLine} />
        </g>
        <BandTargets {lane} {x} {y} isLevelDrawn={place !== null} />
      </LevelPlot>
    {/if}
    {#if isCompact && layout.hasPlots}
      <text
        class="tick"
        x={levels.right + 4}
        y={Math.max(y(0) - 5, y(1) + 4)}
        data-tip="Where this lane’s axis of weights ends"
      >
        {num(axisMax, 3)}
      </text>
    {/if}
    {#if sequence}
      <WinSequence
        {vertex}
        sequence={wins}
        column={sequence}
        top={plotTop}
        height={plot.height}
        {isCompact}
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

<style>
  path.elsewhere {
    stroke-width: 1;
    stroke-opacity: 0.3;
  }
</style>
