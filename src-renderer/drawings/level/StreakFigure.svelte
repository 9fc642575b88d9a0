<!--
@component
The shares of the cursor's lane, cut by the cursor's level.
-->
<script lang="ts">
  import { ask } from '../../host/ask.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { placeOf, useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import EndToEnd from './EndToEnd.svelte';

  const { width, height }: { width: number; height: number } = $props();

  const scene = useScene();
  const cursor = useLevel();
  $effect(() => cursor.draw());

  const vertex = $derived(cursor.place?.vertex);
  const query = new Query(
    () => (vertex === undefined ? null : ask('spending', { ...placeOf(scene), vertex })),
    () => scene.version,
  );
  // The entries would tell who was drawn, and the points who won.
  const spending = $derived(
    query.value && ui.hidesCoins
      ? {
          ...query.value,
          shares: query.value.shares.map((spent) => ({
            ...spent,
            entries: [],
            stretch: undefined,
          })),
        }
      : query.value,
  );
</script>

<g aria-busy={query.isOutdated}>
  {#if spending?.shares.length && cursor.place}
    <EndToEnd
      {spending}
      level={cursor.place.level}
      {width}
      {height}
      onlevel={(level) => cursor.moveTo({ vertex: spending.vertex, level })}
    />
  {:else if spending}
    <text class="note middle" x={width / 2} y={height / 2}>It has had no share yet.</text>
  {/if}
</g>
