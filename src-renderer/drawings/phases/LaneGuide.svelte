<!--
  @component
  How to read a lane. Its step functions are a sketch, so it shows no numbers.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Band } from '../../../shared/run/step.ts';
  import Formula from '../../figure/Formula.svelte';
  import LevelPlot from '../lanes/LevelPlot.svelte';

  interface Props {
    gamma: number;
    /** Whether y bounds the chance of a miss on this instance. */
    isBound: boolean;
    width: number;
    height: number;
  }

  const { gamma, isBound, width, height }: Props = $props();

  const bandsOf = (ys: number[]): Band[] =>
    ys.map((y, index) => ({ upTo: index + 1, y, alpha: y * gamma }));
  const [bands, ghost] = $derived([bandsOf([0.3, 0.72]), bandsOf([0.48, 0.72])]);
  const bottom = $derived(Math.min(height - 100, 190));
  const y = $derived(scaleLinear([0, 1], [bottom, 44]));
  const plots = $derived([
    {
      height: 'y',
      rest: 1,
      restName: '1',
      name: '$y(w)$',
      area: '$P$',
      x: scaleLinear([0, 2.5], [16, width / 2 - 10]),
    },
    {
      height: 'alpha',
      rest: gamma,
      restName: '$Γ$',
      name: '$α(w)$',
      area: '$α$',
      x: scaleLinear([0, 2.5], [width / 2 + 16, width - 10]),
    },
  ] as const);
  const lines = $derived([
    isBound
      ? '$y(w)$ bounds the chance of no match of weight $w$.'
      : '$y(w)$ bounds a miss only under vertex weights.',
    isBound
      ? '$P$, the area above it, is value secured on average.'
      : '$P$, the area above it, is booked but not secured.',
    '$α$, the area above $α(w)$, is the vertex’s price.',
    'A share lowers both lines. What it adds has a colour.',
  ]);
</script>

<text class="note" y="10">How to read a lane, once it has had some shares</text>
{#each plots as { height, rest, restName, name, area, x } (height)}
  <LevelPlot vertex={0} {bands} {ghost} {height} {rest} {x} {y} />
  <Formula class="tick end" x={x(0) - 4} y={y(rest)} text={restName} />
  <Formula class="end" x={x(2.5)} y={y(rest) - 11} text={name} />
  <Formula class="middle" x={x(0.5)} y={y(0.74 * rest)} text={area} />
  <Formula class="note end" x={x(2.5)} y={bottom + 11} text="weight $w$" />
{/each}
{#each lines as text, index (text)}
  <Formula x={0} y={bottom + 34 + 19 * index} {text} />
{/each}
