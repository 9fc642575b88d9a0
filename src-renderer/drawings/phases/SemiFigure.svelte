<!--
  @component
  One round of the semi-OCS: how each share, and the shares before it, become a chance of winning.
-->
<script lang="ts">
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { exact, num, percent } from '../../../shared/basics/numbers.ts';
  import Formula from '../../figure/Formula.svelte';
  import { term } from '../../terms/term.ts';
  import { candidatesOf } from '../narration/semi.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const TOP = 22;
  const FOOT = 18;

  const candidates = $derived(candidatesOf(step));
  const others = $derived(step.sharers - candidates.length);
  const pitch = $derived(Math.min(52, (height - TOP - FOOT) / candidates.length));
  const thickness = $derived(Math.min(16, pitch - 6));
  const nameWidth = $derived(nameBoxWidth(candidates, 0.2 * width));
  const totalX = $derived(nameWidth + 44);
  const shareX = $derived(totalX + 44);
  /** Both bars have one scale, and room after them for a number. */
  const column = $derived((width - shareX) / 2);
  const unit = $derived(Math.max(0, column - 52));
</script>

{#snippet bar(x: number, y: number, part: number, paint: string)}
  <rect class="well" {x} y={y - thickness / 2} width={unit} height={thickness} rx="3" />
  <rect class={paint} {x} y={y - thickness / 2} width={part * unit} height={thickness} rx="3" />
{/snippet}

{#if candidates.length === 0}
  <text class="note middle" x={width / 2} y={height / 2}>There are no shares to pick from.</text>
{:else}
  <Formula class="note middle" x={totalX} y={9} text="so far, $x_i$" />
  <Formula class="note" x={shareX} y={9} text="share $s_i$" />
  <text class="note" x={shareX + column} y="9">chance of winning</text>
{/if}

{#each candidates as candidate, row (candidate.vertex)}
  {@const { vertex, label, share, total, hasWon, chance } = candidate}
  {@const y = TOP + (row + 0.5) * pitch}
  {@const wins = vertex === step.winner}
  <ContenderRow
    contender={candidate}
    hasWon={wins}
    tip="{label}: earlier shares {exact(total)}, share {exact(share)}, chance {exact(chance)}"
    {y}
    {width}
    height={pitch}
    {nameWidth}
  >
    <text class="middle" x={totalX} {y}>{num(total)}</text>
    <g {...term('share', vertex)}>{@render bar(shareX, y, share, 'tint outline')}</g>
    <text x={shareX + unit + 5} {y}>{num(share, 3)}</text>
    {#if hasWon}
      <text class="note" x={shareX + column} {y}>none: it has won</text>
    {:else}
      {@render bar(shareX + column, y, chance, 'hue')}
      <text class:strong={wins} x={shareX + column + unit + 4} {y}>
        {percent(chance)}{wins ? ' wins' : ''}
      </text>
    {/if}
  </ContenderRow>
{/each}

{#if others > 0}
  <text class="note" x="3" y={TOP + candidates.length * pitch + FOOT / 2}>
    and {others} more with a share
  </text>
{/if}
