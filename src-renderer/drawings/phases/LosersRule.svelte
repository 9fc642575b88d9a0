<!--
@component
Why a loser wins more often: the tiny entries that lose are what make a later one tall.
-->
<script lang="ts" module>
  export const RULE_HEIGHT = 150;
</script>

<script lang="ts">
  import { exact, percent } from '../../../shared/basics/numbers.ts';
  import type { EntryRule } from '../../../shared/frames/rounds.ts';
  import { box, horizontal } from '../../figure/paths.ts';
  import { entryBars } from '../lanes/entry-bars.ts';

  const { rule, top, width }: { rule: EntryRule; top: number; width: number } = $props();

  const [FLOOR, TALL, PITCH] = [82, 76, 11];

  const { idle, fired, afterLoss, afterWin } = $derived(rule);
  const means = $derived([
    ['after a lost draw', afterLoss],
    ['after a won draw', afterWin],
  ] as const);
</script>

<g class="plain" transform="translate(3 {top})">
  <path class="grid" d={horizontal(0, -3, width - 3)} />
  <text class="note" y="14">Each tiny entry makes the next spike taller</text>
  {#each fired as entry, waits (waits)}
    <path
      class="hue"
      d={entryBars([...Array<number>(waits).fill(idle), entry], {
        left: 8 + waits * 72,
        bottom: FLOOR,
        pitch: PITCH,
        height: TALL,
      })}
      data-tip="A coin that fires after {waits} tiny entries: {exact(entry)}"
    />
  {/each}
  <text class="note" y={FLOOR + 16}>A loss hints at a tiny one, so the next is, on average</text>
  {#each means as [when, mean], row (when)}
    {@const [y, end] = [
      FLOOR + 34 + 18 * row,
      110 + (mean / afterLoss) * Math.min(200, width - 160),
    ]}
    <g data-tip="With each entry tossed as a coin, the mean entry {when}: {exact(mean)}">
      <text {y}>{when}</text>
      <path class="hue" d={box(110, y - 6, end, y + 6)} />
      <text class="strong" x={end + 6} {y}>{percent(mean)}</text>
    </g>
  {/each}
</g>
