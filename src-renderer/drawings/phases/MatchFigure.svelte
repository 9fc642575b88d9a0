<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { emptySet } from '../../figure/glyphs.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import NameTag from '../../figure/NameTag.svelte';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { winnerOf } from '../narration/narration.ts';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const winner = $derived(winnerOf(step));
  const before = $derived(winner?.heldBefore?.weight ?? 0);
  const offered = $derived(winner?.weight ?? 0);
  const after = $derived(Math.max(before, offered));
  const floor = $derived(Math.min(height - 40, 300));
  const y = $derived(scaleLinear([0, after], [floor, 48]));
  const bar = $derived(Math.min(84, width / 5));
  const columns = $derived([
    {
      name: 'held before',
      key: 'held' as const,
      from: winner?.heldBefore?.label,
      weight: before,
      isDisposed: before > 0 && step.gain > 0,
    },
    {
      name: 'new edge',
      key: 'weight' as const,
      from: step.label,
      weight: offered,
      isDisposed: step.gain === 0,
    },
    {
      name: 'held after',
      key: 'held' as const,
      from: step.gain > 0 ? step.label : winner?.heldBefore?.label,
      weight: after,
      isDisposed: false,
    },
  ]);
  const centre = (index: number): number => (width * (index + 0.5)) / 3;
</script>

{#if winner}
  <g style:color={hueOf(winner.vertex)} {...mark({ vertex: winner.vertex })}>
    <NameTag label={winner.label} x={0} y={10} width={width - 60} />
    <line class="axis" x2={width} y1={floor} y2={floor} />
    {#each columns as { name, key, from, weight, isDisposed }, index (name)}
      {@const x = centre(index)}
      <g {...term(key, winner.vertex)}>
        <rect
          class={isDisposed ? 'disposed' : 'tint outline'}
          x={x - bar / 2}
          y={y(weight)}
          width={bar}
          height={floor - y(weight)}
        />
        <text class="middle strong" {x} y={y(weight) - 11}>
          {weight > 0 ? num(weight, 6) : 'nothing'}{isDisposed ? ', disposed of' : ''}
        </text>
      </g>
      <text class="middle" {x} y={floor + 13}>{name}</text>
      {#if from !== undefined}<text class="middle tick" {x} y={floor + 29}>
          {fitted(`from ${from}`, width / 3 - 6)}
        </text>{/if}
    {/each}
    {#if step.gain > 0}
      {@const tall = y(before) - y(after)}
      <g {...term('gain', winner.vertex)}>
        <rect class="hue enter" x={centre(2) - bar / 2} y={y(after)} width={bar} height={tall} />
        <text
          class="middle strong"
          class:reversed={tall >= 16}
          x={centre(2)}
          y={tall >= 16 ? y(after) + tall / 2 : y(before) + 11}
        >
          +{num(step.gain)}
        </text>
      </g>
    {/if}
  </g>
{:else}
  <circle class="well" cx={width / 2} cy={height / 2 - 22} r="28" />
  <path class="plain curve" d={emptySet(width / 2, height / 2 - 22, 11)} />
  <text class="middle strong" x={width / 2} y={height / 2 + 24}>{fitted(step.label, width)}</text>
  <text class="middle note" x={width / 2} y={height / 2 + 42}>
    nothing gained, nothing disposed of
  </text>
{/if}

<style>
  .disposed {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 5 4;
  }
</style>
