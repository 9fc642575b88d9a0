<!--
  @component
  One round of the clocks: each wait becomes a rank, each rank a clock, and the first to ring wins.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { type Runner, runnersOf } from '../../../shared/frames/race.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import { POINT_RATE } from '../../../shared/run/clocks.ts';
  import { DUMMY } from '../../../shared/run/step.ts';
  import Formula from '../../figure/Formula.svelte';
  import { diamond, ring, star } from '../../figure/glyphs.ts';
  import { box, horizontal, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const [TOP, FOOT, GUTTER] = [38, 22, 20];
  /** A row lower than this has no room for numbers. */
  const ROOMY = 34;
  /** The axis of time ends here, unless even the first clock rings later. */
  const LATEST = 8;

  const runners = $derived(runnersOf(step));
  const others = $derived(step.sharers - runners.filter(({ vertex }) => vertex !== DUMMY).length);
  const pitch = $derived(Math.min(58, (height - TOP - FOOT) / runners.length));
  const bottom = $derived(TOP + pitch * runners.length);
  const nameWidth = $derived(nameBoxWidth(runners, 0.18 * width));
  const column = $derived((width - nameWidth - 3 * GUTTER - 8) / 3);
  const span = (index: number): [number, number] => {
    const left = nameWidth + GUTTER + index * (column + GUTTER);
    return [left, left + column];
  };
  const [waitLeft, rankLeft, clockLeft] = $derived([0, 1, 2].map((index) => span(index)[0]));

  const clocks = $derived(runners.map(({ clock }) => clock));
  const first = $derived(Math.min(...clocks));
  const lastTime = $derived(Math.min(greatest(clocks), Math.max(LATEST, 2 * first)) || 1);
  const longest = $derived(
    greatest(
      runners.map(({ wait }) => wait ?? 0),
      2 / POINT_RATE,
    ),
  );
  const waitX = $derived(scaleLinear([0, longest], span(0)));
  const rankX = $derived(scaleLinear([0, 1], span(1)));
  const clockX = $derived(scaleLinear([0, lastTime], span(2)).clamp(true));

  const describe = ({ label, share, wait, rank, clock }: Runner): string =>
    `${label}: share ${exact(share)}, ${wait === null ? 'no wait' : `wait ${exact(wait)}`}, rank ${exact(rank)}, clock ${exact(clock)}`;
</script>

{#snippet value(text: string, x: number, y: number)}
  {#if pitch >= ROOMY}<text class="over" {x} y={y - 13}>{text}</text>{/if}
{/snippet}

<g {...term('wait')}><text class="hue strong" x={waitLeft} y="9">wait</text></g>
<g {...term('rank')}><Formula class="hue strong" x={rankLeft} y={9} text="rank $U$" /></g>
<g {...term('clock')}><text class="hue strong" x={clockLeft} y="9">clock</text></g>
<text class="note" x={waitLeft} y="26">up to a point</text>
<text class="note" x={rankLeft} y="26">from 0 to 1</text>
<Formula class="note" x={clockLeft} y={26} text="$−$log$(U) / s_i$" />

<path class="guide" d={vertical(clockX(first), TOP, bottom)} />
{#each runners as runner, row (runner.vertex)}
  {@const { vertex, share, wait, rank, clock } = runner}
  {@const middle = TOP + (row + 0.5) * pitch}
  {@const y = middle + (pitch >= ROOMY ? 6 : 0)}
  {@const wins = vertex === step.winner}
  <ContenderRow
    contender={runner}
    hasWon={wins}
    tip={describe(runner)}
    y={middle}
    {width}
    height={pitch}
    {nameWidth}
  >
    {#if wait === null}
      <text class="note" x={waitLeft} y={middle}>
        {vertex === DUMMY ? 'no timeline' : 'no point'}
      </text>
    {:else}
      <path class="hue" {...term('wait')} d={box(waitLeft, y - 3, waitX(wait), y + 3)} />
      <path class="hue" {...term('point')} d={ring(waitX(wait), y, 3.6)} />
      {@render value(num(wait, 3), waitLeft, y)}
    {/if}

    <path class="axis" d={horizontal(y, rankX(0), rankX(1)) + vertical(rankX(1), y - 4, y + 4)} />
    {#if vertex !== DUMMY}
      <path
        class="earlier"
        d={box(rankX(0), y - 3, rankX(Math.exp(-POINT_RATE * share)), y + 3)}
        data-tip="With no point in its stretch, the rank falls in here"
      />
    {/if}
    <path class="hue" {...term('rank')} d={diamond(rankX(rank), y, Math.min(6, pitch / 2))} />
    {@render value(num(rank, 3), rankLeft, y)}

    <g {...term('clock', vertex)}>
      <path
        class="curve"
        class:dotted={clock > lastTime}
        d={horizontal(y, clockLeft, clockX(clock))}
      />
      {#if clock <= lastTime}
        <path class="hue" d={wins ? star(clockX(clock), y, 7.5) : ring(clockX(clock), y, 3.6)} />
      {/if}
    </g>
    {@render value(`${num(clock, 3)}${wins ? ', the first' : ''}`, clockLeft, y)}
  </ContenderRow>
{/each}

<text class="note" x="3" y={bottom + FOOT / 2 + 2}>
  {others > 0
    ? `and ${others} more with a share`
    : 'A long wait, or a large share, makes a clock ring early.'}
</text>
