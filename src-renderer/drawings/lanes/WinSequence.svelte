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
  import { box, horizontal } from '../../figure/paths.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { entryBars } from './entry-bars.ts';
  import type { Column } from './layout.ts';
  import { roundName } from './rows.ts';

  interface Props {
    vertex: number;
    sequence: WinSequence;
    column: Column;
    top: number;
    /** That of an entry of 1. */
    height: number;
    isCompact: boolean;
    /** Whether its rounds share one target, where they would have one each. */
    isLean?: boolean;
    isLit: boolean;
    /** The current arrival. */
    arrival: number;
    /** Whether its round fades in. */
    fadesIn: boolean;
    /** How many unused entries the current round is about to take. */
    drawn: number;
    peeks: boolean;
  }

  interface Placed {
    round: Round;
    left: number;
    width: number;
  }

  const {
    vertex,
    sequence,
    column,
    top,
    height,
    isCompact,
    isLean = false,
    isLit,
    arrival,
    fadesIn,
    drawn,
    peeks,
  }: Props = $props();

  const WIDEST_PITCH = 10;
  /** A round of the paper's six draws, and the entry after it. */
  const FEWEST_BARS = 7;
  const ELLIPSIS = 10;
  const GAP = 7;
  const PEEKED = 4;

  const { left: start, right } = $derived(column);
  /** Only the multiway selector has entries. */
  const hasEntries = $derived(
    sequence.upcoming.length > 0 || sequence.rounds.some(({ entries }) => entries.length > 0),
  );
  /** A larger m needs thinner bars, or its latest round would not fit. */
  const latest = $derived(Math.max(drawn, sequence.rounds.at(-1)?.entries.length ?? 0));
  const fewestBars = $derived(latest < FEWEST_BARS ? FEWEST_BARS : latest + (peeks ? PEEKED : 1));
  const pitch = $derived(
    Math.max(2, Math.min(WIDEST_PITCH, Math.floor((right - start - ELLIPSIS - GAP) / fewestBars))),
  );
  const bottom = $derived(top + height);
  const bars = (left: number, entries: number[]): string =>
    entryBars(entries, { left, bottom, pitch, height });

  const widthOf = (round: Round): number =>
    Math.max(round.entries.length * pitch - 2, isCompact ? 10 : textWidth(roundName(round)) * 0.95);

  const { placed, end, isCut } = $derived.by(() => {
    const { rounds } = sequence;
    let room = right - start - ELLIPSIS + GAP - Math.max(peeks ? PEEKED : 0, drawn) * pitch;
    const first = rounds.findLastIndex((round) => (room -= widthOf(round) + GAP) < 0) + 1;
    const isCut = first > 0 || (rounds.at(0)?.counter ?? 0) > 0;
    let end = Math.round(start) + (isCut ? ELLIPSIS : 0);
    const placed = rounds.slice(first).map((round): Placed => {
      const [left, width] = [end, widthOf(round)];
      end += width + GAP;
      return { round, left, width };
    });
    return { placed, end, isCut };
  });
  const upcoming = $derived(
    sequence.upcoming.slice(0, Math.max(0, Math.floor((right - end + 2) / pitch))),
  );
  const current = $derived(
    isLit ? placed.find(({ round }) => round.arrival === arrival) : undefined,
  );

  const pathOf = (rounds: Placed[], draw: (placed: Placed) => string): string =>
    rounds.map(draw).join('');
  const shapeOf = ({ round, left, width }: Placed): string =>
    hasEntries ? bars(left, round.entries) : ring(left + width / 2, bottom - 5, 4);

  function starOf({ round, left, width }: Placed): string {
    const highest = hasEntries ? Math.max(0, ...round.entries) * height : 9;
    return round.won ? star(left + width / 2, Math.max(top - 2, bottom - highest - 8), 5.5) : '';
  }

  function describe({ label, entries, counter, won }: Round): string {
    const lines = entries.map((entry, index) => `entry ${counter + index + 1} = ${exact(entry)}`);
    return [`${label}: ${won ? 'won' : 'lost'}`, ...lines].join('\n');
  }
</script>

<!-- Many rounds make one path, because the browser's work grows with the number of elements. -->
<g data-part="sequence">
  <g class:quiet={!isLit}>
    <path
      class="grid"
      d={horizontal(bottom, start, right) +
        (isLit && hasEntries ? horizontal(top, start, right) : '')}
    />
    <path
      class="hue"
      fill-opacity={current ? 0.5 : 1}
      d={pathOf(
        placed.filter((one) => one !== current),
        shapeOf,
      ) +
        (isCut
          ? range(3)
              .map((dot) => ring(start + 1 + 2.6 * dot, bottom - 2, 0.8))
              .join('')
          : '')}
    />
    {#if current}<path class="hue" class:enter={fadesIn} d={shapeOf(current)} />{/if}
    <path class="plain hue" d={pathOf(placed, starOf)} />
  </g>
  {#if isLit && drawn > 0}
    <path
      class="outline"
      d={bars(end, range(Math.min(drawn, upcoming.length)).fill(1))}
      data-tip="The entries that this round will use"
    />
  {/if}
  {#if isLean && !isLit && placed.length > 0}
    <g data-tip={placed.map(({ round }) => describe(round)).join('\n')}></g>
  {/if}
  {#each isLean && !isLit ? [] : placed as { round, left, width }, place (place)}
    <path
      class="halo"
      d={box(left - 3, top, left + width + 3, bottom + (isCompact ? 0 : 17))}
      {...mark({ vertex, arrival: round.arrival, tip: describe(round) })}
    />
    {#if isLit && !isCompact}
      <text
        class="middle {round.arrival === arrival ? 'strong' : 'tick'}"
        x={left + width / 2}
        y={bottom + 11}
      >
        {roundName(round)}
      </text>
    {/if}
  {/each}
  {#each peeks ? upcoming : [] as entry, index (index)}
    <path
      class="tint outline"
      d={bars(end + index * pitch, [entry])}
      data-tip="Not yet used: {exact(entry)}"
    />
  {/each}
</g>
