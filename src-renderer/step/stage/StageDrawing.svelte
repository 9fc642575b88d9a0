<script lang="ts">
  import type { Frame } from '../../../shared/frame.ts';
  import { DUMMY } from '../../../shared/step.ts';
  import { grouped } from '../../../shared/words.ts';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../figure/hue.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Graph from './Graph.svelte';
  import LaneRow from './LaneRow.svelte';
  import { type Column, DUMMY_HEIGHT, stageLayout, type StageNeeds } from './layout.ts';
  import WinSequence from './WinSequence.svelte';
  import { Stable } from '../../state/share.ts';

  interface Props {
    frame: Frame;
    width: number;
    height: number;
    isVeiled: boolean;
    hidesSequence: boolean;
    showsCursor: boolean;
    /** Tells where the lanes' axis lies, as parts of the width. */
    onaxis: (axis: Column) => void;
  }

  const { frame, width, height, isVeiled, hidesSequence, showsCursor, onaxis }: Props = $props();

  const { lanes, arrivals, counts, position } = $derived(frame);
  const stable = new Stable<StageNeeds>();
  const needs = $derived.by(() => {
    const hasSequence = frame.settings.algorithm !== 'greedy' && !hidesSequence;
    const labels = arrivals.map(({ label }) => label);
    return stable.of({
      lanes: lanes.length,
      labels,
      hasSequence,
      hasDummy: hasSequence && frame.dummy !== null,
    });
  });
  const layout = $derived(stageLayout(needs, width, height));
  $effect(() => onaxis({ left: layout.levels.left / width, right: layout.levels.right / width }));
  const sequenceHeading = $derived(
    frame.settings.algorithm === 'multiway' ? 'Win sequence' : 'Rounds drawn',
  );
  const offlineHeading = $derived(
    lanes.length < counts.offline
      ? `Offline, ${lanes.length} of ${grouped(counts.offline)}`
      : 'Offline',
  );
  const onlineHeading = $derived(
    arrivals.length < counts.online
      ? `Online, ${arrivals[0].arrival + 1}–${arrivals[0].arrival + arrivals.length} of ${grouped(counts.online)}`
      : 'Online',
  );

  /** How many entries a vertex is about to use. */
  function drawn(vertex: number): number {
    if (position.phase !== 'sample') return 0;
    return (
      frame.step?.contenders.find((contender) => contender.vertex === vertex)?.multiplicity ?? 0
    );
  }
</script>

<Formula
  class="note"
  x={0}
  y={9}
  text="{layout.levels.right > 215 ? 'Levels $w$: ' : ''}$y_i(w)$ solid, $α_i(w)$ dashed"
/>
{#if layout.sequence}
  <text class="note" x={layout.sequence.left} y="9">
    {isVeiled ? 'The coins are hidden' : sequenceHeading}
  </text>
{/if}
<text class="note" x={layout.offlineX - layout.nodeRadius} y="9">{offlineHeading}</text>
<text class="note end" x={width - 4} y="9">{onlineHeading}</text>

<!-- Keyed by place, here and below: a jump then refills the marks, and builds few new ones. -->
{#each lanes as lane, index (index)}
  <g
    data-lane={lane.vertex}
    transform="translate(0 {layout.laneTop(index)})"
    style:color={hueOf(lane.vertex)}
    {...mark({ vertex: lane.vertex })}
  >
    <rect class="halo" width={layout.offlineX} height={layout.laneHeight} />
    <LaneRow {lane} {frame} {layout} drawn={drawn(lane.vertex)} {showsCursor} />
  </g>
{/each}

{#if frame.dummy && layout.sequence}
  <g
    transform="translate(0 {layout.laneTop(lanes.length)})"
    style:color={hueOf(DUMMY)}
    {...mark({ vertex: DUMMY })}
  >
    <rect class="halo" width={layout.offlineX} height={DUMMY_HEIGHT} />
    <line class="grid" x2={layout.sequence.right} />
    <text class="note" x={layout.levels.left} y={DUMMY_HEIGHT / 2}>
      <tspan class="strong">dummy</tspan>
      {layout.levels.right > 200 ? 'takes what nobody wants' : ''}
    </text>
    <WinSequence
      vertex={DUMMY}
      sequence={frame.dummy}
      column={layout.sequence}
      top={5}
      height={DUMMY_HEIGHT - 9}
      isCompact
      arrival={position.arrival}
      drawn={drawn(DUMMY)}
      peeks={ui.peeks}
    />
  </g>
{/if}

<Graph {frame} {layout} />
