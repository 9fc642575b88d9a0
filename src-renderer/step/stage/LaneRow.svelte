<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Frame, Lane } from '../../../shared/frame.ts';
  import { exact, num } from '../../../shared/numbers.ts';
  import type { Band } from '../../../shared/step.ts';
  import Formula from '../../figure/Formula.svelte';
  import { fitted, textWidth } from '../../figure/measure.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import type { StageLayout } from './layout.ts';
  import LevelPlot from './LevelPlot.svelte';
  import WinSequence from './WinSequence.svelte';

  interface Props {
    lane: Lane;
    frame: Frame;
    layout: StageLayout;
    drawn: number;
    oninspect: (lane: Lane, band: Band) => void;
  }

  const { lane, frame, layout, drawn, oninspect }: Props = $props();

  const { levels, sequence, plot, isCompact } = $derived(layout);
  const right = $derived((sequence ?? levels).right);
  const nameY = $derived(isCompact ? 9 : 12);
  const { axisMax } = $derived(lane);
  const x = $derived(scaleLinear([0, axisMax * 1.08], [levels.left, levels.right]));
  const y = $derived(scaleLinear([0, 1], [plot.top + plot.height, plot.top]));
  const neighbour = $derived(frame.step?.neighbours.find(({ vertex }) => vertex === lane.vertex));

  const { gamma } = $derived(frame.guarantee);
  const { arrival } = $derived(frame.position);

  const areas = $derived(`$P_i$ = ${num(lane.primal, 3)}\u2003$α_i$ = ${num(lane.alpha, 3)}`);
  const areasWidth = $derived(textWidth(areas.replace(/[$_]/g, '')) + 14);
  const held = $derived(lane.held ? `holds ${num(lane.held.weight)}` : '');
  const name = $derived(
    fitted(lane.label, right - levels.left - areasWidth - textWidth(held) - 16),
  );
</script>

<line class="grid" x2={right} />
<text class="hue strong" x={levels.left} y={nameY} data-tip={lane.label}>{name}</text>
<g data-part="areas">
  <Formula x={levels.left + textWidth(name) + 14} y={nameY} text={areas} />
</g>
{#if lane.held}
  <text
    class="note end"
    x={right}
    y={nameY}
    data-tip="Its heaviest match: {lane.held.label}, of weight {exact(lane.held.weight)}"
  >
    {held}
  </text>
{/if}

<LevelPlot
  {lane}
  {gamma}
  {x}
  {y}
  {neighbour}
  hasTicks={!isCompact}
  oninspect={(band) => oninspect(lane, band)}
/>
{#if isCompact}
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
