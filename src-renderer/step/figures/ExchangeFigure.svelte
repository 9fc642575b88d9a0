<!--
  @component
  One round of the two-way rule: each element's tag before and after.
-->
<script lang="ts">
  import type { Tag } from '../../../shared/step.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import type { Round } from '../narration/selectors.ts';

  const { round, width, height }: { round: Round; width: number; height: number } = $props();

  const { contenders, exchange, winner } = $derived(round);
  const pitch = $derived(Math.min(70, (height - 60) / 2));
  const [beforeX, outcomeX, afterX] = $derived([0.42, 0.65, 0.88].map((part) => part * width));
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
{/snippet}

<text class="strong" x="5" y="12">
  {exchange
    ? exchange.role === 'send'
      ? 'A sending round writes a tag'
      : 'A receiving round reads a tag'
    : 'The same element twice'}
</text>
{#if exchange}
  <text class="note middle" x={beforeX} y="44">tag before</text>
  <text class="note middle" x={afterX} y="44">tag after</text>
{/if}

{#each contenders as { vertex, label }, side (vertex)}
  {@const y = 56 + (side + 0.5) * pitch}
  <g style:color={hueOf(vertex)} {...mark({ vertex, tip: label })}>
    <rect class="halo" y={y - pitch / 2} {width} height={pitch} rx="6" />
    <text class="hue strong" x="5" {y}>{fitted(label, beforeX - 44)}</text>
    <text class="middle {vertex === winner ? 'strong' : 'note'}" x={outcomeX} {y}>
      {vertex === winner ? '★ wins' : 'loses'}
    </text>
    {#if exchange}
      {@render tag(
        exchange.before[side],
        beforeX,
        y,
        exchange.role === 'receive' && exchange.side === side,
      )}
      {@render tag(
        exchange.after[side],
        afterX,
        y,
        exchange.role === 'send' && exchange.side === side,
      )}
    {/if}
  </g>
{/each}
