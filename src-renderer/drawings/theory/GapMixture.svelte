<!--
  @component
  y = E[c·f(x)] after one gap, as an area: each outcome of the reset is as wide as its chance.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { GapStudy } from '../../../shared/plots/theory.ts';
  import Axes from '../../figure/Axes.svelte';
  import ChartCursor from '../../figure/ChartCursor.svelte';
  import ChartKey, { stackKey } from '../../figure/ChartKey.svelte';
  import { horizontal } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { openingStop } from './charts/shares.ts';

  const { gap, width, height }: { gap: GapStudy; width: number; height: number } = $props();

  let dragged = $state<number>();

  /** Past the first certain reset, the picture stays the same. */
  const stops = $derived(gap.stops.slice(0, gap.stops.findIndex(({ cut }) => cut > 0.999) + 1));
  const stop = $derived(dragged ?? openingStop(gap));
  const { cut, bound } = $derived(stops[stop]);
  const outcomes = $derived([
    {
      name: 'split',
      words: 'reset',
      from: 0,
      to: cut,
      c: gap.half,
      streak: gap.length,
      value: gap.split,
    },
    {
      name: 'joined',
      words: 'no reset',
      from: cut,
      to: 1,
      c: 1,
      streak: 2 * gap.length,
      value: gap.joined,
    },
  ] as const);
  const x = $derived(scaleLinear([0, 1], [30, width - 14]));
  const y = $derived(scaleLinear([0, gap.split], [height - 36, 84]).nice(4));
  const key = $derived(
    stackKey([
      ...outcomes.map(({ name, words, c, streak, value }) => ({
        term: name,
        marks: 'area' as const,
        name: `${words}: $c$ = ${num(c, 5)} and $x$ = ${num(streak)}, so $c f(x)$ = ${num(value, 5)}`,
      })),
      { term: 'gap-bound', name: `the mean height, $y$ = ${num(bound, 5)}` },
    ]),
  );
</script>

<ChartKey items={key} />
<Axes {x} {y} />
<text class="note middle" x={x(0.5)} y={height - 8}>chance</text>
{#each outcomes as { name, words, from, to, value } (name)}
  <g {...term(name)} data-tip="{words}: chance {exact(to - from)}, c·f(x) = {exact(value)}">
    <rect
      class="tint outline"
      x={x(from)}
      y={y(value)}
      width={x(to) - x(from)}
      height={y(0) - y(value)}
    />
    {#if x(to) - x(from) > 56}
      <text class="hue middle" x={x((from + to) / 2)} y={y(value / 2)}>{words}</text>
    {/if}
  </g>
{/each}
<g {...term('gap-bound')}>
  <path class="curve" d={horizontal(y(bound), x(0), x(1))} />
</g>
<g {...term('cut')}>
  <ChartCursor
    label="Chance of a reset"
    symbol="$ρ$"
    stops={stops.map(({ cut }) => cut)}
    index={stop}
    scale={x}
    span={[y(0), 69]}
    onmove={(index) => (dragged = index)}
  />
</g>
