<!--
@component
The case of Lemma 6.5 that applies at the cursor.
-->
<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { fitted, textWidth } from '../../figure/measure.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import AboveWeight from './AboveWeight.svelte';
  import BelowWeight from './BelowWeight.svelte';
  import ChargedLevel from './ChargedLevel.svelte';
  import GreedyLevel from './GreedyLevel.svelte';

  const { frame, width, height }: { frame: Frame; width: number; height: number } = $props();

  const HEADING = 26;
  const cursor = useLevel();
  $effect(() => cursor.draw());

  const { proof } = $derived(cursor);
  const lane = $derived(frame.lanes.find(({ vertex }) => vertex === proof?.vertex));
  const size = $derived({ width, height: height - HEADING });
</script>

{#if proof && lane}
  {@const { vertex, level, weight, share, curves, charge } = proof}
  {@const isBelow = weight > 0 && level <= weight}
  {@const side =
    weight === 0 ? 'with no edge now' : `${isBelow ? 'below' : 'above'} its weight ${num(weight)}`}
  {@const words = `at level ${num(level, 3)}, ${side}${weight > 0 && share === 0 ? ', no share' : ''}`}
  <g aria-busy={cursor.isOutdated}>
    <text y="9">
      <tspan class="hue strong" style:color={hueOf(vertex)}>
        {fitted(lane.label, width - textWidth(words) - 6)}
      </tspan>
      {words}
    </text>
    <g transform="translate(0 {HEADING})">
      {#if charge}
        <ChargedLevel {proof} {charge} {isBelow} {...size} />
      {:else if !curves}
        <GreedyLevel {proof} held={(lane.ghost ?? lane.bands).at(-1)?.upTo ?? 0} {...size} />
      {:else if isBelow}
        <BelowWeight {proof} {curves} {...size} />
      {:else}
        <AboveWeight {proof} {curves} {...size} />
      {/if}
    </g>
  </g>
{/if}
