<script lang="ts">
  import type { Snippet } from 'svelte';
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import { usePour } from '../../state/pour.svelte.ts';
  import type { Layers } from '../../state/layers.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import { isPhone } from '../../state/screen.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import type { Column } from './layout.ts';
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
    /** Goes at the end of the key. */
    actions?: Snippet;
  }

  const { layers, isMain = false, hasLevel = false, isStill = false, actions }: Props = $props();

  const IN_LANES: Hideable[] = ['y', 'alpha', 'sequence'];

  const isInLesson = useScene().id !== undefined;
  const pour = usePour();
  const cursor = useLevel();
  const showsCursor = $derived(hasLevel || cursor.isDrawn);
  const { frame } = $derived(pour);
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
  const mainId = $derived(isMain ? 'main' : undefined);

  let axis = $state.raw<Column>({ left: 0, right: 0.3 });
</script>

{#snippet drawing(title: string, hidden: Hideable[], rows: number, id = title)}
  <div class="drawing" style:--rows={rows}>
    <StageFigure
      {title}
      {id}
      {hidden}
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
  {#if !isStill && cursor.place && hasPlots && (showsCursor || !isInLesson)}<LevelSlider
      {frame}
      {layers}
      place={cursor.place}
      {axis}
      isShown={showsCursor}
    />{/if}
  {#if !ui.isPresenting}<StageKey {frame} {layers} {actions} />{/if}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column;
    min-width: 0;
    padding: 0.5rem 0.8rem 0.3rem;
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
