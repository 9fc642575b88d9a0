<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest, range } from '../../../shared/basics/arrays.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { ProcessStep } from '../../../shared/plots/theory.ts';
  import Axis from '../../figure/Axis.svelte';
  import { term } from '../../terms/term.ts';

  const { process, width, height }: { process: ProcessStep[]; width: number; height: number } =
    $props();

  const LEFT = 62;

  const shown = $derived(process.slice(0, Math.floor((width - LEFT) / 22)));
  const pitch = $derived((width - LEFT) / shown.length);
  const chargeFloor = $derived(height * 0.3);
  const cell = $derived(
    Math.min(
      16,
      (chargeFloor - 6) /
        greatest(
          shown.map(({ charge }) => charge),
          1,
        ),
    ),
  );
  const scoreY = $derived(chargeFloor + 34);
  const [entryTop, entryFloor] = $derived([scoreY + 26, height - 20]);
</script>

<text class="hue" {...term('charge')} y={chargeFloor - 8}>charge</text>
<text {...term('score')} y={scoreY}>score</text>
<text class="hue" {...term('W')} y={(entryTop + entryFloor) / 2}>entry</text>
<Axis
  scale={scaleLinear([0, 1], [entryFloor, entryTop])}
  side="left"
  at={LEFT + 4}
  ticks={[0, 1]}
  hasLine={false}
/>
<line class="axis" x1={LEFT} x2={width} y1={chargeFloor} y2={chargeFloor} />
<text class="tick" x={LEFT} y={height - 7}>One win sequence. A ring marks a step that fired.</text>
{#each shown as { charge, score, entry }, index (index)}
  {@const x = LEFT + (index + 0.5) * pitch}
  {@const bar = Math.max(1.5, entry * (entryFloor - entryTop))}
  <g data-tip="Entry {index + 1}: charge {charge}, score {num(score)}, entry {exact(entry)}">
    <g {...term('charge')}>
      {#each range(charge) as unit (unit)}
        <rect
          class="tint outline"
          x={x - 7}
          y={chargeFloor - (unit + 1) * cell}
          width="14"
          height={Math.max(1, cell - 2)}
          rx="2"
        />
      {/each}
      <text class="tick middle" {x} y={chargeFloor + 10}>{charge}</text>
    </g>
    <g {...term('score')}>
      {#if score >= 0}<circle class="tint outline" cx={x} cy={scoreY} r="9.5" />{/if}
      <text class="middle {score >= 0 ? 'strong' : 'note'}" {x} y={scoreY}>{num(score)}</text>
    </g>
    <rect class="well" x={x - 7} y={entryTop} width="14" height={entryFloor - entryTop} rx="2" />
    <rect
      class="hue"
      {...term('W')}
      x={x - 7}
      y={entryFloor - bar}
      width="14"
      height={bar}
      rx="1.5"
    />
  </g>
{/each}
