<!--
@component
The case of Lemma 6.5 that applies at the cursor.
-->
<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { fitted, textWidth } from '../../figure/measure.ts';
  import type { Choices } from '../../scene/choices.svelte.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import AboveWeight from './AboveWeight.svelte';
  import BelowWeight from './BelowWeight.svelte';
  import FollowedLevel from './FollowedLevel.svelte';
  import GreedyLevel from './GreedyLevel.svelte';
  import StreakFigure from './StreakFigure.svelte';

  interface Props {
    frame: Frame;
    choices: Choices;
    width: number;
    height: number;
  }

  const { frame, choices, width, height }: Props = $props();

  const HEADING = 26;
  /** The least height that has room for the gap as well as its price. */
  const TALL = 360;
  /** A drop below this is rounding. */
  const NO_DROP = 1e-12;

  const cursor = useLevel();
  $effect(() => cursor.draw());

  const { proof } = $derived(cursor);
  const lane = $derived(frame.lanes.find(({ vertex }) => vertex === proof?.vertex));
  const isBelow = $derived(proof !== null && proof.weight > 0 && proof.level <= proof.weight);
  const edge = $derived(frame.step?.neighbours.find(({ vertex }) => vertex === proof?.vertex));
  const isReset = $derived(
    !isBelow &&
      (edge?.resetChance ?? 0) > 0 &&
      frame.position.phase !== 'arrive' &&
      (cursor.claims.isTried || (proof?.curves?.here.drop ?? 0) > NO_DROP),
  );
  const band = $derived(proof?.charge ?? proof?.ages);
  const hasGap = $derived(
    isReset || (!isBelow && (band?.luck.before ?? 0) > 0 && (edge?.share ?? 0) > 0),
  );
  const gapHeight = $derived(hasGap && height > TALL ? Math.min(190, 0.38 * height) : 0);
  const top = $derived(HEADING + (gapHeight && gapHeight + 14));
  const size = $derived({ width, height: height - top });
</script>

{#if proof && lane}
  {@const { vertex, level, weight, share, curves } = proof}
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
    {#if gapHeight > 0}
      <g transform="translate(0 {HEADING - 4})"><StreakFigure {width} height={gapHeight} /></g>
    {/if}
    <g transform="translate(0 {top})">
      {#if band}
        <FollowedLevel {proof} {band} {isBelow} {...size} />
      {:else if !curves}
        <GreedyLevel {proof} held={(lane.ghost ?? lane.bands).at(-1)?.upTo ?? 0} {...size} />
      {:else if isBelow}
        <BelowWeight {proof} {curves} {...size} />
      {:else if isReset}
        <AboveWeight {proof} {curves} hasLens={choices.triesToBreak} {...size} />
      {:else}
        <text class="middle" x={width / 2} y={size.height / 2 - 9}>
          Nothing is reset at this level.
        </text>
        <text class="note middle" x={width / 2} y={size.height / 2 + 9}>So it costs nothing.</text>
      {/if}
    </g>
  </g>
{/if}
