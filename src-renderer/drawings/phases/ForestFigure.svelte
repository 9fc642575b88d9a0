<!--
  @component
  One round of the forest rule: the arc into it from each draw's last round, and below them the
  table of leads, with the move that the round made in it.
-->
<script lang="ts">
  import { LEADS, signed } from '../../../shared/lessons/leads.ts';
  import { exact, percent } from '../../../shared/basics/numbers.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { sideOf } from '../narration/forest.ts';
  import type { Round } from '../narration/selectors.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  const { round, width, height }: { round: Round; width: number; height: number } = $props();

  const TOP = 20;
  const TABLE = 84;

  const { contenders, exchange, winner } = $derived(round);
  const working = $derived(exchange?.role === 'inherit' ? exchange : null);
  const pitch = $derived(Math.min(54, (height - TOP - TABLE) / 2));
  const [storedX, leadX, chanceX, outcomeX] = $derived(
    [0.3, 0.6, 0.74, 0.9].map((part) => part * width),
  );
  /** The table is read for the draw whose arc is kept, or else for the winner. */
  const told = $derived(
    [
      working?.arcs.findIndex((arc) => arc?.kept) ?? -1,
      contenders.findIndex(({ vertex }) => vertex === winner),
    ].find((side) => side >= 0) ?? 0,
  );
  const tableY = $derived(TOP + 2 * pitch + Math.min(66, height - TOP - 2 * pitch - 38));
  const cellX = (lead: number): number => width * (0.62 + 0.155 * lead);
</script>

{#snippet chip(lead: number, x: number, y: number, isActive: boolean)}
  <circle
    class={isActive ? 'tint outline' : 'well'}
    stroke-width="1.6"
    cx={x}
    cy={y}
    r={Math.min(13, pitch / 2 - 2)}
  />
  <text class="middle" class:note={!isActive} {x} {y}>{signed(lead)}</text>
{/snippet}

{#if working}
  <text class="note middle" x={storedX} y="9">its last lead</text>
  <text class="note middle" x={leadX} y="9">start</text>
  <text class="note middle" x={chanceX} y="9">chance</text>
{/if}

{#each contenders as contender, side (contender.vertex)}
  {@const hasWon = contender.vertex === winner}
  {@const y = TOP + (side + 0.5) * pitch}
  <ContenderRow
    {contender}
    {hasWon}
    tip={contender.label}
    {y}
    {width}
    height={pitch}
    nameWidth={nameBoxWidth(contenders, storedX - 24)}
  >
    {#if working}
      {@const arc = working.arcs[side]}
      {@const { before, chance } = sideOf(working, side)}
      {#if arc}
        {@render chip(arc.lead, storedX, y, arc.kept)}
        <path
          class={arc.kept ? 'curve' : 'guide'}
          d="M{storedX + 16},{y + 3}H{leadX - 17}{arc.kept ? 'm-6,-4l6,4l-6,4' : ''}"
        />
        <text class="middle {arc.kept ? 'strong' : 'note'}" x={(storedX + leadX) / 2} y={y - 6}>
          arc {arc.kept ? 'kept' : 'cut'}
        </text>
      {:else}
        <text class="note middle" x={storedX} {y}>none</text>
      {/if}
      {@render chip(before, leadX, y, true)}
      <text class="middle" x={chanceX} {y} data-tip={exact(chance)}>{percent(chance)}</text>
    {:else}
      <text class="note middle" x={(storedX + chanceX) / 2} {y}>drawn twice</text>
    {/if}
    <text class="middle {hasWon ? 'strong' : 'note'}" x={outcomeX} {y}>
      {hasWon ? 'wins' : 'loses'}
    </text>
  </ContenderRow>
{/each}

{#if working}
  {@const { vertex, label } = contenders[told]}
  {@const { before, after } = sideOf(working, told)}
  {@const [from, to] = [cellX(before), cellX(after)]}
  <g style:color={hueOf(vertex)}>
    <text class="note" x="3" y={tableY}>
      lead of <tspan class="hue strong">{fitted(label, cellX(-2) - 64)}</tspan>
    </text>
    <text class="note" x="3" y={tableY + 26}>its chance</text>
    {#each LEADS as { lead, chance } (lead)}
      {@render chip(lead, cellX(lead), tableY, lead === before || lead === after)}
      <text class="middle {lead === before ? 'strong' : 'note'}" x={cellX(lead)} y={tableY + 26}>
        {percent(chance)}
      </text>
    {/each}
    <path class="curve" d="M{from},{tableY - 15}v-11H{to}v10m-4,-5l4,5l4,-5" />
    <text class="middle" x={(from + to) / 2} y={tableY - 35}>
      {vertex === winner ? 'wins' : 'loses'}
    </text>
  </g>
{/if}
