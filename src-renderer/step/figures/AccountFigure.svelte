<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Frame, StepView } from '../../../shared/frame.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { mark, pointer } from '../../state/pointer.svelte.ts';
  import { byShare } from '../narration/narration.ts';
  import LevelPlot from '../stage/LevelPlot.svelte';
  import Balance from './Balance.svelte';

  const {
    step,
    frame,
    width,
    height,
  }: { step: StepView; frame: Frame; width: number; height: number } = $props();

  const sharers = $derived(byShare(step));
  // A reset is the more telling case, so it is shown before a larger share.
  const neighbour = $derived(
    sharers.find(({ vertex }) => vertex === pointer.vertex) ??
      sharers.find(({ resetChance }) => resetChance > 0) ??
      sharers.at(0),
  );
  const lane = $derived(frame.lanes.find(({ vertex }) => vertex === neighbour?.vertex));
  const balanceHeight = $derived(Math.min(130, Math.max(92, height * 0.4)));
  const plotBottom = $derived(height - balanceHeight - 24);
</script>

{#if lane && neighbour}
  {@const x = scaleLinear([0, (lane.bands.at(-1)?.upTo ?? 1) * 1.15], [20, width - 14])}
  <g style:color={hueOf(lane.vertex)} {...mark({ vertex: lane.vertex })}>
    <text x="20" y="9">
      <tspan class="hue strong">{fitted(lane.label, width - 290)}</tspan>
      <tspan class="note">before (grey) and after; the deep tint is new</tspan>
    </text>
    <LevelPlot
      {lane}
      gamma={frame.guarantee.gamma}
      {x}
      y={scaleLinear([0, 1], [plotBottom, 24])}
      {neighbour}
      hasTicks
    />
  </g>
  <g transform="translate(0 {height - balanceHeight})">
    <Balance {step} {width} height={balanceHeight} />
  </g>
{/if}
