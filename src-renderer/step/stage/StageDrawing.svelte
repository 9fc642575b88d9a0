<script lang="ts">
  import { hasWinSequences } from '../../../shared/run/algorithms.ts';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import type { LevelPlace } from '../../../shared/frames/level.ts';
  import { DUMMY } from '../../../shared/run/step.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../figure/hue.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { Stable } from '../../state/reuse.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Graph from './Graph.svelte';
  import LaneRow from './LaneRow.svelte';
  import { type Column, DUMMY_HEIGHT, stageLayout, stageNeeds, type StageNeeds } from './layout.ts';
  import { drawnFor, isDeciding, type Row, rowsOf } from './rows.ts';
  import WinSequence from './WinSequence.svelte';

  interface Props {
    frame: Frame;
    width: number;
    height: number;
    isVeiled: boolean;
    hidden?: Hideable[];
    /** The level cursor's, or null while it is not shown. */
    place: LevelPlace | null;
    /** Tells where the lanes' axis lies, as parts of the width. */
    onaxis: (axis: Column) => void;
  }

  const { frame, width, height, isVeiled, hidden = [], place, onaxis }: Props = $props();

  const { lanes, arrivals, counts, position } = $derived(frame);
  const stable = new Stable<StageNeeds>();
  const needs = $derived(stable.of(stageNeeds(frame, hidden)));
  const layout = $derived(stageLayout(needs, width, height));
  $effect(() => {
    onaxis({ left: layout.levels.left / width, right: layout.levels.right / width });
  });
  const lines = $derived([
    ...(layout.shows('y') ? ['$y_i(w)$ solid'] : []),
    ...(layout.shows('alpha') ? ['$α_i(w)$ dashed'] : []),
  ]);
  const sequenceHeading = $derived(
    hasWinSequences(frame.settings) ? 'Win sequence' : 'Rounds drawn',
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

  const stableRows = new Stable<Row[]>();
  const rows = $derived(stableRows.of(rowsOf(frame, layout)));
</script>

{#if layout.hasPlots}
  <Formula
    class="note"
    x={0}
    y={9}
    text="{layout.levels.right > 215 ? 'Levels $w$: ' : ''}{lines.join(', ')}"
  />
{/if}
{#if layout.sequence}
  <text class="note" x={layout.sequence.left} y="9">
    {isVeiled ? 'The coins are hidden' : sequenceHeading}
  </text>
{/if}
{#if layout.shows('graph')}
  <text class="note" x={layout.offlineX - layout.nodeRadius} y="9">{offlineHeading}</text>
  <text
    class="note end"
    x={layout.hasLanes ? width - 4 : layout.onlineX + layout.arrivalRadius}
    y="9"
  >
    {onlineHeading}
  </text>
{/if}

<!-- Keyed by place, here and below: a jump then refills the marks, and builds few new ones. -->
{#each rows as row, index (index)}<LaneRow {row} {place} />{/each}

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
      {layout.hasPlots && layout.levels.right > 200 ? 'takes what is left over' : ''}
    </text>
    <WinSequence
      vertex={DUMMY}
      sequence={frame.dummy}
      column={layout.hasPlots ? layout.sequence : { ...layout.sequence, left: 80 }}
      top={5}
      height={DUMMY_HEIGHT - 9}
      isCompact
      arrival={position.arrival}
      fadesIn={isDeciding(frame)}
      drawn={drawnFor(frame, DUMMY)}
      peeks={ui.peeks}
    />
  </g>
{/if}

{#if layout.shows('graph')}<Graph {frame} {layout} />{/if}
