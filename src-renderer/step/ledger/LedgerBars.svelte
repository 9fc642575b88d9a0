<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Ledger } from '../../../shared/frame.ts';
  import { exact, total } from '../../../shared/numbers.ts';
  import Formula from '../../figure/Formula.svelte';
  import { widest } from '../../figure/measure.ts';
  import { term } from '../../figure/term.ts';
  import { ui } from '../../state/ui.svelte.ts';

  interface Props {
    ledger: Ledger;
    width: number;
    height: number;
    hasCoins: boolean;
  }

  const { ledger, width, height, hasCoins }: Props = $props();

  const LEFT = 68;
  const APART = 7;

  const rows = $derived([
    { name: 'Primal $P$', value: ledger.primal, key: 'P' as const },
    { name: 'Dual $D$', value: ledger.dual, key: 'D' as const },
    { name: '$Γ·OPT$', value: ledger.floor, key: 'gamma-OPT' as const },
  ]);
  const optimum = $derived(total(ledger.optimum));
  const right = $derived(
    width - 10 - widest([optimum, `OPT ${optimum}`, total(ledger.value)], 110),
  );
  const x = $derived(scaleLinear([0, ledger.optimum || 1], [LEFT, right]));
  const pitch = $derived((height - APART) / 4);
  const bar = $derived(Math.min(16, pitch - 6));
  const sampleY = $derived(3.5 * pitch + APART);
</script>

{#each rows as { name, value, key }, index (name)}
  {@const y = (index + 0.5) * pitch}
  <Formula x={0} {y} text={name} />
  <g data-tip={exact(value)} {...term(key)}>
    <rect
      class="bar hue"
      x={LEFT}
      y={y - bar / 2}
      width={Math.max(0, x(value) - LEFT)}
      height={bar}
      rx="3"
    />
    <text class="figure-of" x={x(value) + 6} {y}>{total(value)}</text>
  </g>
{/each}

<line class="grid" x2={width} y1={3 * pitch + APART / 2} y2={3 * pitch + APART / 2} />
<g
  {...term('value')}
  data-tip={hasCoins
    ? 'One set of coins. It may fall below P: only the mean over all coins may not.'
    : 'Greedy tosses no coins, so every run has this value.'}
>
  <text class="note" y={sampleY}>This run</text>
  {#if hasCoins && ui.hidesCoins}
    <text class="note" x={LEFT} y={sampleY}>hidden with the coins</text>
  {:else}
    <rect
      class="bar sample"
      x={LEFT}
      y={sampleY - bar / 2}
      width={Math.max(0, x(ledger.value) - LEFT)}
      height={bar}
      rx="3"
    />
    {#if x(ledger.value) - LEFT > 80}<text class="tick" x={LEFT + 6} y={sampleY}>
        {hasCoins ? 'one sample' : 'no coins'}
      </text>{/if}
    <text class="figure-of" x={x(ledger.value) + 6} y={sampleY}>{total(ledger.value)}</text>
  {/if}
</g>

{#if ledger.optimum > 0}<g {...term('OPT')}>
    <line class="guide" x1={right} x2={right} y1={1.1 * pitch} y2={3 * pitch} />
    <Formula class="note" x={right + 5} y={2.5 * pitch} text="$OPT$ {optimum}" />
  </g>{/if}

<style>
  .bar {
    transition: width 0.25s;
  }

  .sample {
    fill: var(--paper);
    stroke: var(--muted);
    stroke-dasharray: 3 2;
  }

  .figure-of {
    font-variant-numeric: tabular-nums;
  }
</style>
