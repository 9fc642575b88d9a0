<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Frame, Lane } from '../../../shared/frame.ts';
  import { num } from '../../../shared/numbers.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import LaneCursor from './LaneCursor.svelte';
  import LaneHeading from './LaneHeading.svelte';
  import type { StageLayout } from './layout.ts';
  import LevelPlot from './LevelPlot.svelte';
  import { AXIS_MARGIN } from './stairs.ts';
  import WinSequence from './WinSequence.svelte';

  interface Props {
    lane: Lane;
    frame: Frame;
    layout: StageLayout;
    drawn: number;
    showsCursor: boolean;
  }

  const { lane, frame, layout, drawn, showsCursor }: Props = $props();

  const { levels, sequence, plot, isCompact } = $derived(layout);
  const right = $derived((sequence ?? levels).right);
  const nameY = $derived(isCompact ? 9 : 12);
  const { axisMax } = $derived(lane);
  const x = $derived(scaleLinear([0, axisMax * AXIS_MARGIN], [levels.left, levels.right]));
  const y = $derived(scaleLinear([0, 1], [plot.top + plot.height, plot.top]));
  const neighbour = $derived(frame.step?.neighbours.find(({ vertex }) => vertex === lane.vertex));

  const { gamma } = $derived(frame.guarantee);
  const { arrival } = $derived(frame.position);
</script>

<line class="grid" x2={right} />
<LaneHeading {lane} left={levels.left} {right} y={nameY} shows={layout.shows} />
{#if layout.hasPlots}
  <LevelPlot {lane} {gamma} {x} {y} {neighbour} hasTicks={!isCompact} shows={layout.shows}>
    <LaneCursor {lane} {x} {y} isShown={showsCursor} />
  </LevelPlot>
{/if}
{#if isCompact && layout.hasPlots}
  <text
    class="tick end"
    x={levels.right + 16}
    y={y(0) - 5}
    data-tip="Where this lane’s axis of weights ends"
  >
    {num(lane.axisMax, 3)}
  </text>
{/if}
{#if sequence}
  <WinSequence
    vertex={lane.vertex}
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
