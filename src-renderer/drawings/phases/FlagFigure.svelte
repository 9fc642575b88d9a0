<!--
  @component
  One round of the flag rule: each flag before and after, and the one that was probed.
-->
<script lang="ts">
  import { polygon, vertical } from '../../figure/paths.ts';
  import type { Round } from '../narration/selectors.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  const { round, width, height }: { round: Round; width: number; height: number } = $props();

  const [TOP, FOOT] = [22, 44];
  /** Half the height of a pole. */
  const POLE = 16;

  const { contenders, winner, exchange } = $derived(round);
  const probe = $derived(exchange?.role === 'probe' ? exchange : null);
  const pitch = $derived(Math.min(64, (height - TOP - FOOT) / 2));
  const [beforeX, outcomeX, afterX] = $derived([0.32, 0.6, 0.86].map((part) => part * width));
</script>

{#snippet flag(isUp: boolean, x: number, y: number, isProbed: boolean)}
  {@const top = isUp ? y - POLE : y + 2}
  <path class="curve" d={vertical(x - 26, y - POLE, y + POLE)} />
  <path
    class={isUp ? 'hue' : 'tint outline'}
    d={polygon([
      [x - 26, top],
      [x - 6, top + 7],
      [x - 26, top + 14],
    ])}
  />
  <text class={isProbed ? 'strong' : 'note'} {x} {y}>{isUp ? 'up' : 'down'}</text>
{/snippet}

<text class="note middle" x={outcomeX} y="10">outcome</text>
{#if probe}
  <text class="note middle" x={beforeX} y="10">flag before</text>
  <text class="note middle" x={afterX} y="10">flag after</text>
{/if}

{#each contenders as contender, side (contender.vertex)}
  {@const wins = contender.vertex === winner}
  {@const y = TOP + (side + 0.5) * pitch}
  {@const isProbed = probe?.side === side}
  <ContenderRow
    {contender}
    hasWon={wins}
    tip={contender.label}
    {y}
    {width}
    height={pitch}
    nameWidth={nameBoxWidth(contenders, beforeX - 40)}
  >
    <text class="middle {wins ? 'strong' : 'note'}" x={outcomeX} {y}>
      {isProbed ? 'probed: ' : ''}{wins ? 'wins' : 'loses'}
    </text>
    {#if probe}
      {@render flag(probe.before[side], beforeX, y, isProbed)}
      {@render flag(probe.before[side] !== isProbed, afterX, y, isProbed)}
    {/if}
  </ContenderRow>
{/each}

<text class="note" x="2" y={TOP + 2 * pitch + 16}>The probed one wins if its flag is up.</text>
<text class="note" x="2" y={TOP + 2 * pitch + 34}>Its flag then flips.</text>
