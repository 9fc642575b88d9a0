<!--
@component
Two columns: what there is to spend, and what is spent of it. The first is always drawn at full
height, so the pair magnifies amounts of any size.
-->
<script lang="ts" module>
  import type { TermName } from '../../../shared/terms/terms.ts';

  export type Entry = [name: TermName, value: number];

  export const COLUMN = 17;
  /** Above the first column there is room for the caption, and for spending too much. */
  export const HEADROOM = 30;
</script>

<script lang="ts">
  import { sum } from '../../../shared/basics/arrays.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import { textWidth } from '../../figure/measure.ts';
  import { box } from '../../figure/paths.ts';
  import Verdict from '../../figure/Verdict.svelte';

  interface Props {
    caption: string;
    budget: Entry;
    spent: Entry[];
    holds: boolean;
    /** Between the two columns. */
    x: number;
    top: number;
    bottom: number;
  }

  const { caption, budget, spent, holds, x, top, bottom }: Props = $props();

  const [name, available] = $derived(budget);
  const rim = $derived(top + HEADROOM);
  const total = $derived(sum(spent.map(([, value]) => value)));
  const unit = $derived(available > 0 ? available : total || 1);
  const y = (value: number): number =>
    Math.max(top + 16, bottom - (Math.max(0, value) / unit) * (bottom - rim));
  const stack = $derived.by(() => {
    let end = 0;
    return spent.map(([name, value]) => ({ name, value, from: end, to: (end += value) }));
  });
  const right = (from: number, to: number): string => box(x + 1.5, y(to), x + COLUMN, y(from));
</script>

<text class="middle" x={x - 7} y={top + 6}>{caption}</text>
<Verdict {holds} x={x + textWidth(caption) / 2} y={top + 6} />
<Amount
  {name}
  d={box(x - COLUMN, y(available), x - 1.5, bottom)}
  tip="{name}: {exact(available)}"
/>
{#each stack as { name, value, from, to }, index (index)}
  <Amount {name} d={right(from, to)} tip="{name}: {exact(value)}" />
{/each}
{#if holds}
  <Amount
    name="spare"
    d={right(total, available)}
    tip="to spare: {exact(Math.max(0, available - total))}"
  />
{:else}
  <!-- An excess too small to see is still drawn. -->
  <path
    class="hue bad"
    d={box(x, Math.min(y(total), y(available) - 3), x + COLUMN + 2, y(available))}
    data-tip="too much by {exact(total - available)}"
  />
{/if}
<path class="guide" d="M{x - COLUMN - 4},{y(available)}h{2 * COLUMN + 8}" />
