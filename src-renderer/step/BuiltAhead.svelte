<!--
@component
Draws something for the scene's frame. While the reader reads, it builds and lays out the same for the
next frame, so that the next key has only to paint it. The old one is taken down after that paint.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Frame } from '../../shared/frame.ts';
  import { AfterPaint } from '../state/after-paint.svelte.ts';
  import { useScene } from '../state/scene.ts';
  import Offstage from './Offstage.svelte';

  const { fillsBox, children }: { fillsBox?: boolean; children: Snippet<[Frame]> } = $props();

  const scene = useScene();
  const painted = new AfterPaint(() => scene.frame);
  const frames = $derived.by(() => {
    const known = [painted.value, scene.next, scene.frame].filter((frame) => frame !== undefined);
    const byTick = new Map(known.map((frame) => [frame.tick, frame]));
    // In a fixed order, because an element that is moved loses its layout.
    return [...byTick.values()].sort((left, right) => left.tick - right.tick);
  });
</script>

{#each frames as frame (frame.tick)}
  <Offstage isShown={frame === scene.frame} {fillsBox}>{@render children(frame)}</Offstage>
{/each}
