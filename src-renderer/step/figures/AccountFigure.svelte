<!--
@component
One level of Lemma 6.5, and under it the sums over every level of every vertex with a share.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Frame, StepView } from '../../../shared/frames/frame.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation from '../../figure/Equation.svelte';
  import { box } from '../../figure/paths.ts';
  import LevelFigure from '../level/LevelFigure.svelte';

  interface Props {
    frame: Frame;
    step: StepView;
    width: number;
    height: number;
  }

  const { frame, step, width, height }: Props = $props();

  const [LEFT, PITCH, BAR] = [58, 13, 10];
  const { primalGain, alphaBelow, alphaAbove, betaBelow, betaAbove } = $derived(step.account);
  const below = $derived(alphaBelow + betaBelow);
  const x = $derived(
    scaleLinear([0, Math.max(primalGain, below + alphaAbove) || 1], [LEFT, width - 52]),
  );
  const hasBars = $derived(height > 235);
  const top = $derived(height - 22 - (hasBars ? 3 * PITCH + 2 : 0));

  const rows = $derived([
    {
      name: 'ΔP',
      sum: primalGain,
      parts: [['delta-P', 'ΔP, all of it below the weights', 0, primalGain]],
    },
    {
      name: 'below',
      sum: below,
      parts: [
        ['delta-alpha', 'Δα below the weights', 0, alphaBelow],
        ['beta', 'β’s part below the weights', alphaBelow, below],
        ['surplus', 'To spare below the weights', below, Math.max(below, primalGain)],
      ],
    },
    {
      name: 'above',
      sum: alphaAbove + betaAbove,
      // The refund runs back from the end of what the dual took below.
      parts: [
        ['beta', 'β’s refund above the weights', below, below + betaAbove],
        [
          'delta-alpha',
          'α’s cost above the weights',
          below + betaAbove,
          below + betaAbove + alphaAbove,
        ],
      ],
    },
  ] as const);
</script>

<LevelFigure {frame} {width} height={top - 2} />
<g data-part="balance" transform="translate(0 {top})">
  <line class="grid" x2={width} />
  <Equation
    y={12}
    {width}
    pieces={[
      'All levels:',
      ['delta-P', `ΔP ${num(primalGain)}`],
      '=',
      ['delta-alpha', `Δα ${num(alphaBelow + alphaAbove)}`],
      '+',
      ['beta', `β ${num(step.beta)}`],
      step.balanced ? '+' : '−',
      [
        'surplus',
        step.balanced
          ? `spare ${num(Math.max(0, step.surplus))} ✓`
          : `excess ${num(-step.surplus)} ✗`,
      ],
    ]}
  />
  {#each hasBars ? rows : [] as { name, sum, parts }, row (name)}
    {@const y = 25 + row * PITCH}
    <text class="tick" y={y + BAR / 2}>{row > 0 ? 'ΔD ' : ''}{name}</text>
    {#each parts as [term, words, from, to], index (index)}
      {#if from !== to}<Amount
          name={term}
          d={box(x(from), y, x(to), y + BAR)}
          tip="{words}: {exact(to - from)}"
        />{/if}
    {/each}
    <text class="tick end" x={width} y={y + BAR / 2}>{num(sum)}</text>
  {/each}
</g>
