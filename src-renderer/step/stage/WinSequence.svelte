<!--
  @component
  One bar to an entry, grouped by the round that used it. The latest rounds that fit are shown.
-->
<script lang="ts">
  import { range } from '../../../shared/basics/arrays.ts';
  import type { WinSequence } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import type { Round } from '../../../shared/run/run-reader.ts';
  import { ring, star } from '../../figure/glyphs.ts';
  import { textWidth } from '../../figure/measure.ts';
  import type { Column } from './layout.ts';
  import { mark } from '../../state/pointer.svelte.ts';

  interface PlacedRound {
    round: Round;
    left: number;
    width: number;
  }

  interface Props {
    vertex: number;
    sequence: WinSequence;
    column: Column;
    top: number;
    height: number;
    isCompact: boolean;
    /** The current arrival. */
    arrival: number;
    /** Whether its round fades in. */
    fadesIn: boolean;
    /** How many unused entries the current round is about to take. */
    drawn: number;
    peeks: boolean;
  }

  const {
    vertex,
    sequence,
    column,
    top,
    height,
    isCompact,
    arrival,
    fadesIn,
    drawn,
    peeks,
  }: Props = $props();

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

  function describe({ label, entries, counter, won }: Round): string {
    const lines = entries.map((entry, index) => `entry ${counter + index + 1} = ${exact(entry)}`);
    return [`${label}: ${won ? 'won' : 'lost'}`, ...lines].join('\n');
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
    let end = Math.round(start) + (isCut ? ELLIPSIS : 0);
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
  const current = $derived(placed.find(({ round }) => round.arrival === arrival));
  const pathOf = (rounds: PlacedRound[], draw: (placed: PlacedRound) => string): string =>
    rounds.map(draw).join('');
  const discOf = ({ left, width }: PlacedRound): string => ring(left + width / 2, bottom - 6, 5);
</script>

<!-- Many rounds make one path, because the browser's work grows with the number of elements. -->
{#snippet marks(rounds: PlacedRound[])}
  {@const won = rounds.filter(({ round }) => round.won)}
  {#if hasScale}
    <path class="hue" d={pathOf(rounds, ({ left, round }) => bars(left, round.entries))} />
  {:else}
    <path class="outline reversed" d={pathOf(rounds, discOf)} />
    <path class="hue" d={pathOf(won, discOf)} />
  {/if}
  <path class="axis" d={pathOf(rounds, ({ left, width }) => `M${left},${bottom + 2.5}h${width}`)} />
  {#if isCompact}
    <path class="won" d={pathOf(won, ({ left, width }) => star(left + width / 2, top + 4, 5))} />
  {:else}
    {#each rounds as { round, left, width }, place (place)}
      <text class="tick middle" class:won={round.won} x={left + width / 2} y={bottom + 11}>
        {captionOf(round)}
      </text>
    {/each}
  {/if}
{/snippet}

<g data-part="sequence">
  {#if hasScale}
    <g class="scale plain" data-tip="Each bar is a chance, on a scale from 0 to 1">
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
  {@render marks(placed.filter((one) => one !== current))}
  {#if current}
    {@const { left, width } = current}
    <g class:enter={fadesIn}>
      <rect class="current" x={left - 3} y={top} width={width + 6} {height} rx="3" />
      {@render marks([current])}
    </g>
  {/if}
  {#each placed as { round, left, width }, place (place)}
    <rect
      class="halo"
      x={left - 3}
      y={top}
      width={width + 6}
      height={height + (isCompact ? 0 : 17)}
      rx="3"
      {...mark({ vertex, arrival: round.arrival, tip: describe(round) })}
    />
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
  .current {
    fill: currentColor;
    fill-opacity: 0.14;
  }

  path.won,
  text.tick.won {
    fill: var(--ink);
    font-weight: 620;
  }

  .ahead {
    fill-opacity: 0.4;
  }
</style>
