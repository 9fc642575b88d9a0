<!--
@component
The same draws in two sets of books: one follows the charge through a gap, and the other resets.
-->
<script lang="ts">
  import { num } from '../../../shared/basics/numbers.ts';
  import { box, horizontal } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { AT_FIRST, followed, type Move, total, withResets } from './three-states.ts';

  const { moves, width, height }: { moves: Move[]; width: number; height: number } = $props();

  const BOOKS = [
    { name: 'Followed', step: followed, mark: 'mass' },
    { name: 'With resets', step: withResets, mark: 'with-resets' },
  ] as const;

  const floor = $derived(Math.min(300, height - 52));
  const unit = $derived((floor - 66) / AT_FIRST[0]);
  const column = $derived(width / 7.5);
</script>

<text class="note" y="8">
  {moves.length > 0 ? `Draws so far: ${moves.join(', ')}` : '64 vertices, before any draw'}
</text>
{#each BOOKS as { name, step, mark }, side (name)}
  {@const crowd = moves.reduce(step, AT_FIRST)}
  <g transform="translate({side * 4 * column} 0)" {...term(mark)}>
    <text class="hue strong" y="32">{name}: {num(total(crowd))} have not won</text>
    {#each crowd as count, charge (charge)}
      {@const middle = (charge + 0.5) * column}
      <path
        class="outline"
        class:hue={side === 0}
        class:tint={side === 1}
        d={box(middle - 0.4 * column, floor - count * unit, middle + 0.4 * column, floor)}
        data-tip="{name}: {num(count)} at charge {charge}"
      />
      <text class="middle" x={middle} y={floor - count * unit - 10}>{num(count)}</text>
      <text class="note middle" x={middle} y={floor + 12}>{charge}</text>
    {/each}
    <path class="axis" d={horizontal(floor, 0, 3 * column)} />
    <text class="note middle" x={1.5 * column} y={floor + 30}>charge</text>
  </g>
{/each}
