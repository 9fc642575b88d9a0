<!--
  @component
  One round of the two-way rule: each draw's tag before and after, and the rule that applied.
-->
<script lang="ts">
  import type { Exchange, Tag } from '../../../shared/run/step.ts';
  import { type Round, tagsOf } from '../narration/selectors.ts';
  import ContenderRow, { nameBoxWidth } from './ContenderRow.svelte';

  const { round, width, height }: { round: Round; width: number; height: number } = $props();

  const RULES: [role: Exchange['role'] | 'repeat', words: string][] = [
    ['send', 'toss a coin, and tag one with its result'],
    ['receive', 'do the opposite of a tag, and blank both'],
    ['repeat', 'one vertex twice: it wins, and tags stay'],
  ];
  const LINE = 19;
  const TOP = 22;

  const { contenders, winner } = $derived(round);
  const exchange = $derived(tagsOf(round));
  const pitch = $derived(Math.min(64, (height - TOP - RULES.length * LINE - 12) / 2));
  const [beforeX, outcomeX, afterX] = $derived([0.4, 0.64, 0.88].map((part) => part * width));
  const applied = $derived(exchange?.role ?? 'repeat');
</script>

{#snippet tag(text: Tag, x: number, y: number, isActive: boolean)}
  <rect
    class={text === 'blank' ? 'well' : 'tint'}
    class:outline={isActive}
    stroke-width="2"
    x={x - 32}
    y={y - 13}
    width="64"
    height="26"
    rx="13"
  />
  <text class="middle" class:note={text === 'blank'} {x} {y}>{text}</text>
  <text class="note middle" x={x < outcomeX ? x + 48 : x - 48} {y} aria-hidden="true">→</text>
{/snippet}

<text class="note middle" x={outcomeX} y="10">outcome</text>
{#if exchange}
  <text class="note middle" x={beforeX} y="10">tag before</text>
  <text class="note middle" x={afterX} y="10">tag after</text>
{/if}

{#each contenders as contender, side (contender.vertex)}
  {@const { vertex } = contender}
  {@const y = TOP + (side + 0.5) * pitch}
  {@const isActive = exchange?.side === side}
  <ContenderRow
    {contender}
    hasWon={vertex === winner}
    tip={contender.label}
    {y}
    {width}
    height={pitch}
    nameWidth={nameBoxWidth(contenders, beforeX - 42)}
  >
    <text class="middle {vertex === winner ? 'strong' : 'note'}" x={outcomeX} {y}>
      {vertex === winner ? 'wins' : 'loses'}
    </text>
    {#if exchange}
      {@render tag(exchange.before[side], beforeX, y, isActive && applied === 'receive')}
      {@render tag(exchange.after[side], afterX, y, isActive && applied === 'send')}
    {/if}
  </ContenderRow>
{/each}

{#each RULES as [role, words], index (role)}
  {@const y = TOP + 2 * pitch + 10 + (index + 0.5) * LINE}
  {#if role === applied}<text x="2" {y}>›</text>{/if}
  <text class={role === applied ? 'strong' : 'note'} x="13" {y}>{role}</text>
  <text class:note={role !== applied} x="66" {y}>{words}</text>
{/each}
