<!--
@component
Draws a figure in a scene that stands still, as the window would once every answer has come.
-->
<script lang="ts">
  import type { Component } from 'svelte';
  import { type LevelCursor, provideLevel } from '../scene/level.svelte.ts';
  import { type Pour, providePour } from '../scene/pour.svelte.ts';
  import { provideScene, type Scene } from '../scene/scene.ts';

  interface Props {
    scene: Scene;
    pour: Pour;
    cursor: LevelCursor;
    Drawing: Component<Record<string, unknown>>;
    given: Record<string, unknown>;
  }

  const props: Props = $props();
  const { scene, pour, cursor, Drawing, given } = (() => props)();
  provideScene(scene);
  providePour(pour);
  provideLevel(cursor);
</script>

<Drawing {...given} />
