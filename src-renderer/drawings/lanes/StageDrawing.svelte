<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import type { LevelPlace } from '../../../shared/frames/level.ts';
  import { DUMMY } from '../../../shared/run/step.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import { fitted } from '../../figure/measure.ts';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../terms/hue.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { Stable } from '../../scene/reuse.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import Graph from './Graph.svelte';
  import LaneRow from './LaneRow.svelte';
  import { type Column, DUMMY_HEIGHT, stageLayout, stageNeeds, type StageNeeds } from './layout.ts';
  import { laneLight, type Lighting } from './light.ts';
  import { drawnFor, isDeciding, type Row, rowsOf } from './rows.ts';
  import WinSequence from './WinSequence.svelte';

  interface Props {
    frame: Frame;
    width: number;
    height: number;
    lighting: Lighting;
    /** Over the column of each vertex's rounds. */
    roundsHeading: string;
    hidden?: Hideable[];
    /** The level cursor's, or null while it is not shown. */
    place: LevelPlace | null;
    /** Tells where the lanes' axis lies, as parts of the width. */
    onaxis: (axis: Column) => void;
  }

  const {
    frame,
    width,
    height,
    lighting,
    roundsHeading,
    hidden = [],
    place,
    onaxis,
  }: Props = $props();

  const { lanes, arrivals, counts, position } = $derived(frame);
  const stable = new Stable<StageNeeds>();
  const needs = $derived(stable.of(stageNeeds(frame, hidden)));
  const layout = $derived(stageLayout(needs, width, height));
  $effect(() => {
    const first = layout.plots.at(0);
    if (first) onaxis({ left: first.left / width, right: first.right / width });
  });

  const HEADINGS = {
    y: ['$y(w)$, and $P$ above it', '$y(w)$ and $P$'],
    alpha: ['$α(w)$, and $α$ above it', '$α(w)$ and $α$'],
  };
  const offlineHeading = $derived(
    lanes.length < counts.offline ? `${lanes.length} of ${grouped(counts.offline)}` : 'Offline',
  );
  const onlineHeading = $derived(
    arrivals.length < counts.online
      ? `${arrivals[0].arrival + 1}–${arrivals[0].arrival + arrivals.length} of ${grouped(counts.online)}`
      : 'Online',
  );

  const stableRows = new Stable<Row[]>();
  const rows = $derived(stableRows.of(rowsOf(frame, layout, lighting, place)));
</script>

{#each layout.plots as { height, left } (height)}
  <Formula class="note" x={left} y={9} text={HEADINGS[height][layout.plotWidth > 135 ? 0 : 1]} />
{/each}
{#if layout.sequence}<text class="note" x={layout.sequence.left} y="9">
    {fitted(roundsHeading, layout.offlineX - layout.nodeRadius - layout.sequence.left - 6)}
  </text>{/if}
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
{#each rows as row, index (index)}<LaneRow {row} />{/each}

{#if frame.dummy && layout.sequence}
  <g
    transform="translate(0 {layout.dummyTop})"
    style:color={hueOf(DUMMY)}
    {...mark({ vertex: DUMMY })}
  >
    <rect class="halo" width={layout.offlineX} height={DUMMY_HEIGHT} />
    <text class="note" x={layout.plots.at(0)?.left ?? layout.sequence.left} y={DUMMY_HEIGHT / 2}>
      <tspan class="strong">dummy</tspan>
      {layout.plotsRight > 220 ? 'takes what is left over' : ''}
    </text>
    <WinSequence
      vertex={DUMMY}
      sequence={frame.dummy}
      column={layout.plots.length > 0 ? layout.sequence : { ...layout.sequence, left: 80 }}
      top={5}
      height={DUMMY_HEIGHT - 9}
      isCompact
      isLit={laneLight(frame, DUMMY, lighting, false).entries}
      arrival={position.arrival}
      fadesIn={isDeciding(frame)}
      drawn={drawnFor(frame, DUMMY)}
      peeks={ui.peeks}
    />
  </g>
{/if}

{#if layout.shows('graph')}<Graph {frame} {layout} {lighting} />{/if}
