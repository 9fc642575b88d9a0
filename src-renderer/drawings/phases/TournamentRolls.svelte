<!--
  @component
  How often each contender won its rolls, against the chance that it desired and its exact chance.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import { margin } from '../../../shared/basics/estimates.ts';
  import type { ContenderView } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import { ROLLS, type WinRate } from '../../../shared/frames/rounds.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import { term } from '../../terms/term.ts';
  import type { Round } from '../narration/selectors.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  interface Props {
    round: Round;
    rates: WinRate[];
    top: number;
    pitch: number;
    width: number;
  }

  const { round, rates, top, pitch, width }: Props = $props();

  const { contenders } = $derived(round);
  const nameWidth = $derived(nameBoxWidth(contenders, width * 0.2));
  const [desiredX, exactX, wonX] = $derived([width - 186, width - 130, width - 84]);
  /** The scale ends at a tenth, just past the highest mark. */
  const most = $derived.by(() => {
    const highest = greatest(rates.map((rate) => Math.max(rate.chance, rate.mean + margin(rate))));
    return Math.min(1, Math.ceil(10 * highest) / 10);
  });
  const x = $derived(scaleLinear([0, most], [nameWidth + 12, desiredX - 14]).clamp(true));
  const half = $derived(Math.min(11, pitch * 0.3));

  const describe = ({ label, desired }: ContenderView, rate: WinRate): string =>
    [
      `${label}, with its own entries kept`,
      `asks for ${exact(desired ?? 0)}`,
      `exact chance ${exact(rate.chance)}`,
      `won ${Math.round(rate.mean * ROLLS)} of ${grouped(ROLLS)} rolls`,
      `19 times in 20, the rate is within ${margin(rate).toFixed(3)} of the exact chance`,
    ].join('\n');
</script>

<text class="tick" x={x(0)} y="8">0</text>
<text class="tick end" x={x(most)} y="8">{most}</text>
<rect class="tint outline" x={desiredX - 9} y="4" width="6" height="8" />
<text class="tick" x={desiredX} y="8">asks</text>
<line class="exact" x1={exactX - 5} x2={exactX - 5} y1="2" y2="14" />
<text class="tick" x={exactX} y="8">exact</text>
<circle class="hue" cx={wonX - 7} cy="8" r="3.5" />
<text class="tick" x={wonX} y="8">won ± error</text>

{#each contenders as contender, index (contender.vertex)}
  {@const [{ vertex }, desired, rate] = [contender, contender.desired ?? 0, rates[index]]}
  {@const y = top + (index + 0.5) * pitch}
  {@const bar = { x: x(0), y: y - half, height: 2 * half }}
  <ContenderRow
    {contender}
    hasWon={false}
    tip={describe(contender, rate)}
    {y}
    {width}
    height={pitch}
    {nameWidth}
  >
    <line class="grid" x1={x(0)} x2={x(most)} y1={y} y2={y} />
    <g {...term('desired', vertex)}>
      <rect class="tint outline" {...bar} width={x(desired) - x(0)} />
      <text x={desiredX} {y}>{desired.toFixed(3)}</text>
    </g>
    <g {...term('win-chance', vertex)}>
      <path class="exact" d="M{x(rate.chance)},{y - 1.5 * half}v{3 * half}" />
      <text x={exactX} {y}>{rate.chance.toFixed(3)}</text>
    </g>
    <path class="curve" d="M{x(rate.mean - margin(rate))},{y}H{x(rate.mean + margin(rate))}" />
    <circle class="hue" cx={x(rate.mean)} cy={y} r="3.5" />
    <text class="strong" x={wonX} {y}>
      {rate.mean.toFixed(3)}
      <tspan class="note" font-weight="400">± {margin(rate).toFixed(3)}</tspan>
    </text>
  </ContenderRow>
{/each}

<style>
  .exact {
    stroke: var(--ink);
    stroke-width: 1.4;
  }
</style>
