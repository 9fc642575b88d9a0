<!--
@component
A row to each contender: its entries last time and now, the chance that they ask for, and how often
it wins when the round is played again with fresh rivals.
-->
<script lang="ts">
  import { greatest, range } from '../../../shared/basics/arrays.ts';
  import { exact, percent } from '../../../shared/basics/numbers.ts';
  import type { ContenderView } from '../../../shared/frames/frame.ts';
  import { ring, star } from '../../figure/glyphs.ts';
  import { vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import type { Played } from './played.ts';
  import { entryBars } from '../lanes/entry-bars.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  interface Props extends Pick<Played, 'round' | 'lastRound'> {
    /** Each row's exact chance of winning, once it is known. */
    chances?: number[];
    hasWins?: boolean;
    top: number;
    pitch: number;
    width: number;
  }

  const { round, lastRound, chances, hasWins = true, top, pitch, width }: Props = $props();

  const REPLAYS = 50;
  const [ENTRIES_WIDTH, NUMBER_WIDTH] = [58, 44];

  const { contenders } = $derived(round);
  const earlier = $derived(contenders.map(({ vertex }) => lastRound(vertex)));
  const hasEarlier = $derived(earlier.some(Boolean));
  const nameWidth = $derived(nameBoxWidth(contenders, width * 0.18));
  const lastLeft = $derived(nameWidth + 14);
  const nowLeft = $derived(lastLeft + (hasEarlier ? ENTRIES_WIDTH + 6 : 0));
  const asksLeft = $derived(nowLeft + ENTRIES_WIDTH);
  const dotsLeft = $derived(asksLeft + NUMBER_WIDTH + 6);
  const dotsWidth = $derived(Math.min(190, width - dotsLeft - NUMBER_WIDTH));

  const mostEntries = $derived(
    greatest([...contenders, ...earlier].map((one) => one?.entries.length ?? 0)),
  );
  const hasOutcomes = $derived(pitch > 44);
  const tall = $derived(Math.max(0.7 * pitch, pitch - 16) - (hasOutcomes ? 12 : 0));
  const bars = (entries: number[], left: number, bottom: number): string =>
    entryBars(entries, {
      left,
      bottom,
      height: tall,
      pitch: Math.min(12, (ENTRIES_WIDTH - 8) / mostEntries),
    });

  const lines = $derived(pitch > 56 ? 5 : pitch > 24 ? 2 : 1);
  const across = $derived((dotsWidth * lines) / REPLAYS);
  const down = $derived(Math.min(across, (pitch - 8) / lines));

  /** Column by column, so that the filled dots are as long as the chance. */
  function dots(from: number, to: number, y: number): string {
    return range(to - from)
      .map((offset) => {
        const [column, line] = [Math.floor((from + offset) / lines), (from + offset) % lines];
        return ring(
          dotsLeft + (column + 0.5) * across,
          y + (line - (lines - 1) / 2) * down,
          0.34 * down,
        );
      })
      .join('');
  }

  const describe = ({ label, entries, desired }: ContenderView, chance?: number): string =>
    [
      label,
      `entries ${entries.map(exact).join(', ')}`,
      `asks for 1 − Π(1 − entry) = ${exact(desired ?? 0)}`,
      ...(chance === undefined ? [] : [`wins ${exact(chance)} of the time against fresh rivals`]),
    ].join('\n');
</script>

{#if hasEarlier}<text class="note" x={lastLeft} y="8">last time</text>{/if}
<text class="note" x={nowLeft} y="8">{hasEarlier ? 'now' : 'entries'}</text>
<text class="note" x={asksLeft} y="8">asks</text>
{#if hasWins}<text class="note" x={dotsLeft} y="8">
    {dotsWidth > 140 ? 'wins, each against fresh rivals' : 'wins in replays'}
  </text>{/if}

{#each contenders as contender, index (contender.vertex)}
  {@const [{ vertex, entries }, before, chance] = [contender, earlier[index], chances?.[index]]}
  {@const desired = contender.desired ?? 0}
  {@const y = top + (index + 0.5) * pitch}
  {@const floor = y + tall / 2 - (hasOutcomes ? 6 : 0)}
  {@const wins = Math.round(REPLAYS * (chance ?? 0))}
  <ContenderRow
    {contender}
    hasWon={false}
    tip={describe(contender, chance)}
    {y}
    {width}
    height={pitch}
    {nameWidth}
  >
    {#if before}
      <path class="hue" opacity="0.45" d={bars(before.entries, lastLeft, floor)} />
      {#if hasOutcomes}
        <text class="note" x={lastLeft} y={floor + 10}>{before.won ? 'won' : 'lost'}</text>
      {:else if before.won}
        <path class="hue" d={star(lastLeft + ENTRIES_WIDTH - 6, y, 5)} />
      {/if}
    {/if}
    <g {...term('entry', vertex)}>
      <path
        class="well"
        d={bars(
          entries.map(() => 1),
          nowLeft,
          floor,
        )}
      />
      <path class="hue" d={bars(entries, nowLeft, floor)} />
    </g>
    {#if hasWins}<g {...term('win-chance', vertex)}>
        <path class="hue" d={dots(0, wins, y)} />
        <path class="axis" d={dots(wins, REPLAYS, y)} />
        {#if chance !== undefined}<text
            class="hue strong end"
            x={dotsLeft + dotsWidth + NUMBER_WIDTH - 2}
            {y}
          >
            {percent(chance)}
          </text>{/if}
      </g>{/if}
    <g {...term('desired', vertex)}>
      <text class="strong" x={asksLeft} {y}>{percent(desired)}</text>
      {#if hasWins}<path
          class="plain curve"
          d={vertical(
            dotsLeft + desired * dotsWidth,
            y - (lines * down) / 2 - 3,
            y + (lines * down) / 2 + 3,
          )}
        />{/if}
    </g>
  </ContenderRow>
{/each}
