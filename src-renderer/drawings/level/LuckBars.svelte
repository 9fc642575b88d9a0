<!--
@component
The luck that a band is owed after a lighter arrival, as a part of what it had: tracked, and with
the paper's resets.
-->
<script lang="ts">
  import type { BandAges, BandCharge } from '../../../shared/frames/level.ts';
  import { exact, percent } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { COLUMN, HEADROOM } from './Budget.svelte';

  /** `x` lies between the two columns. */
  const { luck, x, bottom }: Pick<BandCharge | BandAges, 'luck'> & { x: number; bottom: number } =
    $props();

  const APART = 22;
  const y = (value: number): number => bottom - (value / luck.before) * (bottom - HEADROOM);
  // With no draws to count, any gap would be a whole reset.
  const withResets = $derived('withResets' in luck ? luck.withResets : 0);
  const columns = $derived([
    { name: 'luck', words: 'tracked', kept: luck.after, at: x - APART },
    {
      name: 'with-resets',
      words: 'withResets' in luck ? 'paper' : 'reset',
      kept: withResets,
      at: x + APART,
    },
  ] as const);
</script>

<text class="middle" {x} y="6">luck kept</text>
{#each columns as { name, words, kept, at } (name)}
  {@const [left, right] = [at - COLUMN / 2, at + COLUMN / 2]}
  <path class="guide" d={box(left, HEADROOM, right, bottom)} />
  <Amount
    {name}
    d={box(left, y(kept), right, bottom)}
    tip="α(w) − Γy was {exact(luck.before)}, and {exact(kept)} is left"
  />
  <g {...term(name)}>
    <text class="hue strong middle" x={at} y={HEADROOM - 8}>
      {percent(kept / luck.before)}
    </text>
    <text class="hue middle" x={at} y={bottom + 11}>{words}</text>
  </g>
{/each}
<Amount
  name="cost"
  d={box(x - APART - COLUMN / 2, HEADROOM, x - APART + COLUMN / 2, y(luck.after))}
  tip="The luck that is spent is the cost: {exact(luck.before - luck.after)}"
/>
