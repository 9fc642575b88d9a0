<script lang="ts">
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { usePour } from '../../scene/pour.svelte.ts';
  import { extras, type Layers } from '../../scene/layers.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import { isPhone } from '../../screen/widths.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import type { Column } from '../../drawings/lanes/layout.ts';
  import { phaseStoryOf } from '../../drawings/algorithms/stories.ts';
  import LevelSlider from './LevelSlider.svelte';
  import StageFigure from './StageFigure.svelte';
  import StageKey from './StageKey.svelte';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';

  interface Props {
    layers: Layers;
    /** Whether it is the figure that the Enlarge key takes. */
    isMain?: boolean;
    /** Whether a lesson talks about one level, with or without its figure. */
    hasLevel?: boolean;
    /** For paper: it fills its box at any width of window, and has no slider. */
    isStill?: boolean;
  }

  const { layers, isMain = false, hasLevel = false, isStill = false }: Props = $props();

  const IN_LANES: Hideable[] = ['y', 'alpha', 'sequence'];

  const isInLesson = useScene().id !== undefined;
  const pour = usePour();
  const cursor = useLevel();
  const showsCursor = $derived(hasLevel || cursor.isDrawn);
  const { frame } = $derived(pour);
  /** A lesson says for itself what is in sight, and paper has no next phase. */
  const isAll = $derived(isInLesson || isStill || extras.has('everything'));
  const { lights } = $derived(phaseStoryOf(frame));
  const lighting = $derived(isAll ? 'everything' : frame.step ? lights : []);
  const hasCoins = $derived(hasShares(frame.settings));
  const hasPlots = $derived(layers.shows('y') || layers.shows('alpha'));
  const hasLanes = $derived(hasPlots || (hasCoins && layers.shows('sequence')));
  /** On a phone the graph goes above the lanes, and each has the whole width. */
  const isSplit = $derived(!isStill && isPhone.current && hasLanes && layers.shows('graph'));
  /** The height that each needs where the page scrolls, in rows of one node. */
  const laneRows = $derived(2 * frame.lanes.length + 1.5);
  const graphRows = $derived(
    Math.max(4, frame.lanes.length, 0.9 * Math.min(12, frame.arrivals.length)) + 0.5,
  );
  const hasSlider = $derived(!isStill && hasPlots && showsCursor);
  const mainId = $derived(isMain ? 'main' : undefined);

  let axis = $state.raw<Column>({ left: 0, right: 0.3 });
</script>

{#snippet drawing(title: string, hidden: Hideable[], rows: number, id = title)}
  <div class="drawing" style:--rows={rows}>
    <StageFigure
      {title}
      {id}
      {hidden}
      {lighting}
      {showsCursor}
      onaxis={(measured) => title !== 'Graph' && (axis = measured)}
    />
  </div>
{/snippet}

<!-- A lesson keeps the edges that are still to come dark. -->
<section
  aria-label="Lanes and graph"
  class:reflows={!isStill}
  style:--future-edges={isInLesson ? 0 : undefined}
>
  {#if isSplit}
    {@render drawing('Graph', [...layers.hidden, ...IN_LANES], graphRows)}
    {@render drawing('Lanes', [...layers.hidden, 'graph'], laneRows, mainId)}
  {:else}
    {@render drawing(
      'Lanes and graph',
      layers.hidden,
      hasLanes ? Math.max(laneRows, graphRows) : graphRows,
      mainId,
    )}
  {/if}
  <div class="row foot">
    {#if cursor.place && hasSlider}
      <LevelSlider {frame} {layers} place={cursor.place} {axis} />
    {/if}
    {#if !ui.isPresenting}<StageKey {frame} {layers} {lighting} isBrief={hasSlider} />{/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column;
    min-width: 0;
    /* The figure's tools come above it. */
    padding: 1.4rem 0.8rem 0.3rem;
  }

  :global(.presenting) section {
    --tools-top: 0;
    --tools-right: -0.8rem;

    padding: 0.3rem 1.4rem 0.2rem 0.8rem;
  }

  .foot {
    container-type: inline-size;
    min-height: 1.9rem;
  }

  .drawing {
    flex: 1;
    min-height: 0;
  }

  @media (max-width: 860px) {
    .reflows,
    .reflows > .drawing {
      flex: none;
    }

    .reflows > .drawing {
      height: calc(var(--rows) * 2.9rem);
    }
  }
</style>
