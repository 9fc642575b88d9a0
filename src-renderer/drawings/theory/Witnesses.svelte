<!--
  @component
  Negative association: the coins that prove each score, dealt out to the odd steps and the even ones.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { ProcessStep } from '../../../shared/plots/theory.ts';
  import Axis from '../../figure/Axis.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { term } from '../../terms/term.ts';

  const { process, width, height }: { process: ProcessStep[]; width: number; height: number } =
    $props();

  const LEFT = 62;
  const SETS = [
    { name: 'odd-witness', parity: 'odd' },
    { name: 'even-witness', parity: 'even' },
  ] as const;

  const shown = $derived(process.slice(0, Math.floor((width - LEFT) / 26)));
  const pitch = $derived((width - LEFT) / shown.length);
  const row = $derived(Math.min(84, (height - 40) / 5));
  const [stepY, scoreY, coinY, ...setYs] = $derived([0.4, 1.1, 2, 3.2, 4.2].map((at) => at * row));
  const xOf = $derived(scaleLinear([-0.5, shown.length - 0.5], [LEFT, width]));
</script>

<Formula class="note" x={0} y={stepY} text="step $k$" />
<Axis
  scale={xOf}
  side="top"
  at={stepY + 9}
  ticks={[...shown.keys()]}
  format={(index) => String(index + 1)}
  hasLine={false}
/>
<text {...term('score')} y={scoreY}>score</text>
<text y={coinY}>coin</text>
{#each SETS as { name, parity }, set (name)}
  <line class="grid" x1={LEFT} x2={width} y1={setYs[set]} y2={setYs[set]} />
  <text class="hue" {...term(name)} y={setYs[set] - 7}>{parity}</text>
  <text class="hue" {...term(name)} y={setYs[set] + 7}>steps</text>
{/each}

{#each shown as { score }, index (index)}
  {@const [set, hasFired] = [index % 2, score >= 0]}
  {#if hasFired}
    {@const left = Math.max(LEFT - 6, xOf(index - score) - pitch / 2 + 2)}
    {@const run = { x: left, width: xOf(index) + pitch / 2 - 2 - left, rx: 8 }}
    <g
      {...term(SETS[set].name)}
      data-tip="Step {index +
        1} scores {score}. Its witness is its own coin and the {score} before it."
    >
      <rect class="tint" {...run} y={coinY - 14} height={setYs[set] - coinY + 22} />
      <rect class="hue" {...run} y={setYs[set] - 8} height="16" />
      <text class="hue strong middle" x={xOf(index)} y={scoreY}>{score}</text>
    </g>
  {:else}
    <text class="note middle" x={xOf(index)} y={scoreY}>{num(score)}</text>
  {/if}
  <circle class="outline {hasFired ? 'hue' : 'reversed'}" cx={xOf(index)} cy={coinY} r="6.5" />
{/each}

<text class="tick" x={LEFT} y={5 * row + 8}>
  A full coin fired. Each bar is the witness of one score.
</text>
<text class="tick" x={LEFT} y={5 * row + 24}>
  The first may begin before step 1. No coin is in two of them.
</text>
