<!--
  @component
  One bar to an entry, grouped by the round that used it. The latest rounds that fit are shown.
-->
<script lang="ts">
  import type { WinSequence } from '../../../shared/frame.ts';
  import { exact } from '../../../shared/numbers.ts';
  import type { Round } from '../../../shared/run-reader.ts';
  import { textWidth } from '../../figure/measure.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import type { Column } from './layout.ts';
  import { range } from '../../../shared/arrays.ts';

  interface Props {
    vertex: number;
    sequence: WinSequence;
    column: Column;
    top: number;
    height: number;
    isCompact: boolean;
    /** The current arrival. */
    arrival: number;
    /** How many unused entries the current round is about to take. */
    drawn: number;
    peeks: boolean;
  }

  const { vertex, sequence, column, top, height, isCompact, arrival, drawn, peeks }: Props =
    $props();

  const WIDEST_PITCH = 11;
  /** A round of the paper's six draws, and the entry after it. */
  const FEWEST_BARS = 7;
  const ELLIPSIS = 12;
  const GAP = 7;
  const SCALE_WIDTH = 10;

  /** Only the multiway selector has entries. */
  const hasScale = $derived(
    sequence.upcoming.length > 0 || sequence.rounds.some(({ entries }) => entries.length > 0),
  );
  // A low lane ends its axis of weights with a number on the left, so its scale goes on the right.
  const scaleWidth = $derived(hasScale ? SCALE_WIDTH : 0);
  const start = $derived(column.left + (isCompact ? 0 : scaleWidth));
  const right = $derived(column.right - (isCompact ? scaleWidth : 0));
  /** A larger m needs thinner bars, or its latest round would not fit. */
  const latest = $derived(Math.max(drawn, sequence.rounds.at(-1)?.entries.length ?? 0));
  const fewestBars = $derived(latest < FEWEST_BARS ? FEWEST_BARS : latest + (peeks ? 4 : 1));
  const pitch = $derived(
    Math.max(2, Math.min(WIDEST_PITCH, Math.floor((right - start - ELLIPSIS - GAP) / fewestBars))),
  );
  const bar = $derived(pitch - (pitch > 6 ? 2 : 1));
  const bottom = $derived(top + height);
  const barHeight = (entry: number): number => Math.max(1.5, entry * height);

  function captionOf({ label, arrival, won }: Round): string {
    const name = label.length <= 4 ? label : `#${arrival + 1}`;
    return `${isCompact ? '' : name}${won ? '★' : ''}`;
  }

  const widthOf = (round: Round): number =>
    Math.max(
      Math.max(1, round.entries.length) * pitch - 2,
      round.entries.length > 0 ? 0 : 16,
      textWidth(captionOf(round)) * 0.92,
    );

  const { placed, end, isCut } = $derived.by(() => {
    const { rounds, upcoming } = sequence;
    let room =
      right - start - ELLIPSIS - (upcoming.length > 0 ? Math.max(peeks ? 4 : 1, drawn) * pitch : 0);
    const first = rounds.findLastIndex((round) => (room -= widthOf(round) + GAP) < 0) + 1;
    const isCut = first > 0 || (rounds.at(0)?.counter ?? 0) > 0;
    let end = start + (isCut ? ELLIPSIS : 0);
    const placed = rounds.slice(first).map((round) => {
      const [left, width] = [end, widthOf(round)];
      end += width + GAP;
      return { round, left, width };
    });
    return { placed, end, isCut };
  });
  const upcoming = $derived(
    sequence.upcoming.slice(0, Math.max(0, Math.floor((right - end + 2) / pitch))),
  );

  const bars = (left: number, entries: number[]): string =>
    entries
      .map(
        (entry, index) => `M${left + index * pitch},${bottom}h${bar}v${-barHeight(entry)}h${-bar}z`,
      )
      .join('');
  const slots = (count: number): string => bars(end, range(count).fill(1));

  function describe({ label, entries, counter, won }: Round): string {
    const lines = entries.map((entry, index) => `entry ${counter + index + 1} = ${exact(entry)}`);
    return [`${label}: ${won ? 'won' : 'lost'}`, ...lines].join('\n');
  }
</script>

<g data-part="sequence">
  {#if hasScale}
    <g class="scale" data-tip="Each bar is a chance, on a scale from 0 to 1">
      <path class="grid" d="M{start - 4},{top}H{right}" />
      {#if isCompact}
        <path class="axis" d="M{right + 5},{top}h-3V{bottom}h3" />
        <text class="tick" x={right + 6} y={top + 4}>1</text>
        {#if height > 20}<text class="tick" x={right + 6} y={bottom - 2}>0</text>{/if}
      {:else}
        <path class="axis" d="M{start - 7},{top}h3V{bottom}h-3m0,{-height / 2}h3" />
        <text class="tick end" x={start - 9} y={top + 4}>1</text>
        <text class="tick end" x={start - 9} y={bottom - 2}>0</text>
      {/if}
    </g>
  {/if}
  {#if isCut}<text class="tick" x={start - 2} y={bottom - 6} data-tip="Earlier rounds">
      …
    </text>{/if}
  {#each placed as { round, left, width }, place (place)}
    <g
      class:enter={round.arrival === arrival}
      {...mark({ vertex, arrival: round.arrival, tip: describe(round) })}
    >
      <rect
        class="halo"
        class:current={round.arrival === arrival}
        x={left - 3}
        y={top}
        width={width + 6}
        {height}
        rx="3"
      />
      {#if round.entries.length > 0}
        <path class="hue" d={bars(left, round.entries)} />
      {:else}
        <circle
          class="outline {round.won ? 'hue' : 'reversed'}"
          cx={left + width / 2}
          cy={bottom - 6}
          r="5"
        />
      {/if}
      <path class="axis" d="M{left},{bottom + 2.5}h{width}" />
      {#if round.won || !isCompact}
        <text
          class="tick middle"
          class:won={round.won}
          x={left + width / 2}
          y={isCompact ? top + 4 : bottom + 11}
        >
          {captionOf(round)}
        </text>
      {/if}
    </g>
  {/each}
  <path
    class="well"
    fill-opacity="0.65"
    d={slots(upcoming.length)}
    data-tip="Entries that are drawn already, but not yet used"
  />
  <path class="outline" d={slots(Math.min(drawn, upcoming.length))} />
  {#each peeks ? upcoming : [] as entry, index (index)}
    <rect
      class="hue ahead"
      x={end + index * pitch}
      y={bottom - barHeight(entry)}
      width={bar}
      height={barHeight(entry)}
      rx="1.5"
      data-tip="Not yet used: {exact(entry)}"
    />
  {/each}
</g>

<style>
  rect.halo.current {
    fill-opacity: 0.14;
  }

  text.tick.won {
    fill: var(--ink);
    font-weight: 620;
  }

  .ahead {
    fill-opacity: 0.4;
  }
</style>
