<!--
@component
This round's strengths on one line. The one furthest right wins.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { exact } from '../../../shared/basics/numbers.ts';
  import Axis from '../../figure/Axis.svelte';
  import { star } from '../../figure/glyphs.ts';
  import { initials, spread, widest } from '../../figure/measure.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import type { Round } from '../narration/selectors.ts';

  interface Props {
    round: Round;
    top: number;
    width: number;
    height: number;
  }

  const { round, top, width, height }: Props = $props();

  const { contenders, winner } = $derived(round);
  const y = $derived(top + Math.min(52, height - 18));
  const x = $derived(scaleLinear([0, 1], [12, width - 14]));
  const names = $derived(
    contenders.map(({ label }) => (label === 'dummy' ? label : initials(label))),
  );
  const gap = $derived(widest(names, 44) + 5);
  const hasNames = $derived(gap * names.length < width);
  const nameXs = $derived(
    spread(
      contenders.map(({ strength }) => x(strength ?? 0)),
      gap,
      gap / 2,
      width - gap / 2,
    ),
  );
</script>

<text class="note" x="3" y={top + 7}>This time: each draws a strength, and the strongest wins</text>
<Axis scale={x} side="bottom" at={y} ticks={[0, 1]} hasMarks />
{#each contenders as { vertex, label, strength }, index (vertex)}
  {@const at = x(strength ?? 0)}
  <g
    class="runner"
    style:--start="{x(0) - at}px"
    {...term('strength', vertex)}
    {...mark({
      vertex,
      tip: `${label}: strength ${exact(strength ?? 0)}${vertex === winner ? ', the winner' : ''}`,
    })}
  >
    {#if vertex === winner}
      <path class="hue" d={star(at, y, 11)} />
    {:else}
      <circle class="hue" cx={at} cy={y} r="5.5" />
    {/if}
    {#if hasNames}<text class="hue strong middle" x={nameXs[index]} y={y - 18}>
        {names[index]}
      </text>{/if}
  </g>
{/each}

<style>
  .runner {
    animation: run 0.6s ease-out;
  }

  @keyframes run {
    from {
      transform: translateX(var(--start));
    }
  }
</style>
