<!--
  @component
  Holds the figures inside it at one frame, and hides their controls.
-->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Frame } from '../../shared/frames/frame.ts';
  import type { Beat } from '../../shared/lessons/lesson.ts';
  import { Cursor } from '../scene/cursor.ts';
  import { LevelCursor, provideLevel } from '../scene/level.svelte.ts';
  import { Pour, providePour } from '../scene/pour.svelte.ts';
  import { provideScene } from '../scene/scene.ts';

  interface Props {
    /** Read once: key this component by it. */
    frame: Frame;
    scene?: string;
    beat?: Beat;
    children: Snippet;
  }

  const { frame, scene: id, beat, children }: Props = $props();

  const scene = provideScene(
    untrack(() => ({ id, version: 'still', frame, cursor: new Cursor(() => Promise.resolve()) })),
  );
  const pour = providePour(new Pour(scene, () => beat?.poured ?? null));
  provideLevel(
    new LevelCursor(scene, pour, () => ({
      vertex: beat?.focus ?? undefined,
      level: beat?.level ?? undefined,
    })),
  );
</script>

<div class="still">{@render children()}</div>

<style>
  .still {
    margin-block: 0.6rem;
    pointer-events: none;

    > :global(:not(.slack)) {
      break-inside: avoid;
    }

    :global(
      :is(.tools, .controls, input, button:not([aria-pressed='true']), label:has([type='checkbox']))
    ) {
      display: none;
    }
  }
</style>
