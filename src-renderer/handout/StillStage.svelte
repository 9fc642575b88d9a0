<script lang="ts">
  import type { Hideable } from '../../shared/lesson.ts';
  import { Layers } from '../state/layers.svelte.ts';
  import { useScene } from '../state/scene.ts';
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
  const height = Math.min(44, 5 + Math.max(9, 4.6 * lanes.length, 2 * arrivals.length));
</script>

<div class:future={showsFuture} style:height="{height}rem">
  <Stage {layers} {hasLevel} />
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    break-inside: avoid;
    /* A sheet is narrower than a window, and the lanes' headings need the room. */
    font-size: 0.82rem;
  }

  .future :global(svg) {
    --future-edges: 1;
  }
</style>
