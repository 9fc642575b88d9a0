<!--
  @component
  Each contender's entries, what they ask for, and the distribution that its strength came from.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { ContenderView } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import type { StrengthLaw } from '../../../shared/frames/rounds.ts';
  import { star } from '../../figure/glyphs.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import type { Round } from '../narration/selectors.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';
  import TournamentLaw from './TournamentLaw.svelte';

  interface Props {
    round: Round;
    /** Null until they have come, and if there is only one contender. */
    laws: StrengthLaw[] | null;
    /** Contenders that share a last row, which shows only their strengths. */
    others?: ContenderView[];
    top: number;
    pitch: number;
    width: number;
  }

  const { round, laws, others = [], top, pitch, width }: Props = $props();

  const DESIRED_WIDTH = 36;

  const { contenders, winner } = $derived(round);
  const nameWidth = $derived(nameBoxWidth(contenders, width * 0.2));
  const entriesLeft = $derived(nameWidth + 11);
  const mostDraws = $derived(greatest(contenders.map(({ multiplicity }) => multiplicity)));
  const entryPitch = $derived(Math.min(13, (width * 0.14) / mostDraws));
  const desiredLeft = $derived(entriesLeft + Math.max(46, mostDraws * entryPitch + 8));
  const x = $derived(scaleLinear([0, 1], [desiredLeft + DESIRED_WIDTH + 22, width - 60]));
  const tall = $derived(Math.max(pitch * 0.7, pitch - 16));
  const best = $derived(contenders.find(({ vertex }) => vertex === winner)?.strength ?? null);

  const describe = (
    { label, entries, desired, strength }: ContenderView,
    law?: StrengthLaw,
  ): string =>
    [
      label,
      `entries ${entries.map(exact).join(', ')}`,
      `asks for 1 − Π(1 − entry) = ${exact(desired ?? 0)}`,
      ...(law ? [`chance against fresh rivals ${exact(law.winChance)}`] : []),
      ...(strength === null ? [] : [`strength ${exact(strength)}`]),
    ].join('\n');
</script>

<text class="tick" x={entriesLeft} y="8">entries</text>
<text class="tick" x={desiredLeft} y="8">asks</text>
{#if best !== null}
  <text class="tick middle" x={x(0)} y="8">0</text>
  <text class="tick middle" x={x(0.5)} y="8">strength</text>
  <text class="tick middle" x={x(1)} y="8">1</text>
  <text class="tick" x={x(1) + 9} y="8">drawn</text>
  <line
    class="guide"
    x1={x(best)}
    x2={x(best)}
    y1={top}
    y2={top + (contenders.length + Math.min(1, others.length)) * pitch}
  />
{/if}

{#each contenders as contender, index (contender.vertex)}
  {@const { vertex, entries, strength } = contender}
  {@const [desired, law, hasWon] = [contender.desired ?? 0, laws?.[index], vertex === winner]}
  {@const y = top + (index + 0.5) * pitch}
  {@const floor = y + tall / 2}
  <ContenderRow
    {contender}
    {hasWon}
    tip={describe(contender, law)}
    {y}
    {width}
    height={pitch}
    {nameWidth}
  >
    <g {...term('entry', vertex)}>
      {#each entries as entry, slot (slot)}
        {@const column = { x: entriesLeft + slot * entryPitch, width: entryPitch * 0.82 }}
        {@const bar = Math.max(1.5, entry * tall)}
        <rect class="well" {...column} y={floor - tall} height={tall} rx="2" />
        <rect class="hue" {...column} y={floor - bar} height={bar} rx="1.5" />
      {/each}
    </g>

    <g {...term('desired', vertex)}>
      <text x={desiredLeft} {y}>{desired.toFixed(3)}</text>
      {#if pitch > 26}
        {@const bar = { x: desiredLeft, y: y + 8, height: 4, rx: 2 }}
        <rect class="well" {...bar} width={DESIRED_WIDTH} />
        <rect class="hue extend" {...bar} width={DESIRED_WIDTH * desired} />
      {/if}
    </g>

    {#if strength !== null}
      <line class="axis" x1={x(0)} x2={x(1)} y1={floor} y2={floor} />
      {#if law}<TournamentLaw {vertex} {law} {strength} {x} {floor} {tall} />{/if}
      <g {...term('strength', vertex)}>
        <text class:strong={hasWon} x={x(1) + 9} {y}>{strength.toFixed(3)}</text>
        {#if hasWon}<path class="hue" d={star(width - 7, y, 6)} />{/if}
      </g>
    {/if}
  </ContenderRow>
{/each}

{#each others as other (other.vertex)}
  <g style:color={hueOf(other.vertex)} {...mark({ vertex: other.vertex, tip: describe(other) })}>
    <circle
      class="hue"
      cx={x(other.strength ?? 0)}
      cy={top + (contenders.length + 0.5) * pitch}
      r="3"
    />
  </g>
{/each}
