<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Standing } from '../../../shared/frames/frame.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import { exact, total } from '../../../shared/basics/numbers.ts';
  import Formula from '../../figure/Formula.svelte';
  import { textWidth, widest } from '../../figure/measure.ts';
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { ui } from '../../screen/ui.svelte.ts';

  interface Props {
    standing: Standing;
    /** Beyond these totals, a bar is pale until Account has checked it. */
    audited: Standing;
    width: number;
    height: number;
    hasCoins: boolean;
    /** Whether the mean value is at least P. */
    isBound: boolean;
    hidden?: Hideable[];
  }

  const { standing, audited, width, height, hasCoins, isBound, hidden = [] }: Props = $props();

  const LEFT = 68;
  const APART = 7;

  const rows = $derived(
    (
      [
        ['Primal $P$', 'primal', 'P'],
        ['Dual $D$', 'dual', 'D'],
        ['$Γ·OPT$', 'floor', 'gamma-OPT'],
      ] as const
    )
      .filter(([, field]) => field === 'floor' || !hidden.includes(field))
      .map(([name, field, key]) => ({
        name,
        key,
        value: standing[field],
        checked: audited[field],
      })),
  );
  const optimum = $derived(total(standing.optimum));
  const right = $derived(
    width - 10 - widest([optimum, `OPT ${optimum}`, total(standing.value)], 110),
  );
  const x = $derived(
    scaleLinear([0, Math.max(standing.optimum, standing.primal) || 1], [LEFT, right]),
  );
  const pitch = $derived((height - APART) / (rows.length + 1));
  const rule = $derived(rows.length * pitch);
  const bar = $derived(Math.min(16, pitch - 6));
  /** The mark at OPT stops short of D's number, if that reaches it. */
  const guideRows = $derived(
    x(standing.dual) + 9 + textWidth(total(standing.dual)) < right ? 1.9 : 1,
  );
  const sampleY = $derived((rows.length + 0.5) * pitch + APART);
</script>

{#snippet length(
  value: number,
  checked: number,
  y: number,
  tall: number,
  scale: (value: number) => number,
)}
  <path
    class="hue"
    fill-opacity="0.4"
    d={box(scale(0), y - tall / 2, scale(value), y + tall / 2)}
  />
  <path class="hue" d={box(scale(0), y - tall / 2, scale(checked), y + tall / 2)} />
{/snippet}

{#each rows as { name, value, checked, key }, index (name)}
  {@const y = (index + 0.5) * pitch}
  <Formula x={0} {y} text={name} />
  <g data-tip={exact(value)} {...term(key)}>
    {@render length(value, checked, y, bar, x)}
    <text class="figure-of" x={x(value) + 6} {y}>{total(value)}</text>
  </g>
{/each}

<line class="grid" x2={width} y1={rule + APART / 2} y2={rule + APART / 2} />
<g
  {...term('value')}
  data-tip={hasCoins
    ? `One set of coins. It may fall below P${isBound ? ': only the mean over all coins may not' : ', and here so may the mean'}.`
    : 'Greedy tosses no coins, so every run has this value.'}
>
  <text class="note" y={sampleY}>This run</text>
  {#if hasCoins && ui.hidesCoins}
    <text class="note" x={LEFT} y={sampleY}>hidden with the coins</text>
  {:else}
    <rect
      class="sample"
      x={LEFT}
      y={sampleY - bar / 2}
      width={Math.max(0, x(standing.value) - LEFT)}
      height={bar}
      rx="3"
    />
    {#if x(standing.value) - LEFT > 80}<text class="tick" x={LEFT + 6} y={sampleY}>
        {hasCoins ? 'one sample' : 'no coins'}
      </text>{/if}
    <text class="figure-of" x={x(standing.value) + 6} y={sampleY}>{total(standing.value)}</text>
  {/if}
</g>

{#if standing.optimum > 0}<g {...term('OPT')}>
    <line
      class="guide"
      x1={right}
      x2={right}
      y1={Math.max(0, rule - guideRows * pitch)}
      y2={rule}
    />
    <Formula class="note" x={right + 5} y={rule - pitch / 2} text="$OPT$ {optimum}" />
  </g>{/if}

<style>
  .sample {
    fill: var(--paper);
    stroke: var(--muted);
    stroke-dasharray: 3 2;
  }

  .figure-of {
    font-variant-numeric: tabular-nums;
  }
</style>
