<script lang="ts">
  import { untrack } from 'svelte';
  import type { Hideable } from '../../shared/lessons/lesson.ts';
  import { Layers } from '../scene/layers.svelte.ts';
  import { useScene } from '../scene/scene.ts';
  import Stage from '../step/stage/Stage.svelte';

  interface Props {
    hidden: Hideable[];
    hasLevel?: boolean;
    /** Whether the edges of later arrivals are drawn. */
    showsFuture?: boolean;
  }

  const { hidden, hasLevel = false, showsFuture = false }: Props = $props();

  const layers = new Layers(() => hidden);
  const { lanes, arrivals } = useScene().frame;
  const laneHeight = untrack(() => (hidden.includes('y') && hidden.includes('alpha') ? 2.6 : 5));
  const height = Math.min(44, 4 + Math.max(6, laneHeight * lanes.length, 2.2 * arrivals.length));
</script>

<div class:future={showsFuture} style:height="{height}rem">
  <Stage {layers} {hasLevel} isStill />
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    /* A sheet is narrower than a window, and the lanes' headings need the room. */
    font-size: 0.82rem;
  }

  .future :global(svg .future .edge) {
    stroke: var(--muted);
    stroke-opacity: 1;
    stroke-dasharray: none;
  }

  .future :global([aria-label='Key']) {
    display: none;
  }
</style>
