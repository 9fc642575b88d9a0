<!--
@component
Draws something for the scene's frame. While the reader reads, it builds the same for the next frame,
outside the document, so that the next key has only to put it in.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Frame } from '../../shared/frame.ts';
  import { PHASES } from '../../shared/position.ts';
  import { useScene } from '../state/scene.ts';
  import Offstage from './Offstage.svelte';

  const { tag, children }: { tag: 'g' | 'span'; children: Snippet<[Frame]> } = $props();

  const scene = useScene();
</script>

{#each PHASES as phase (phase)}
  {@const frame = [scene.frame, scene.next].find((one) => one?.position.phase === phase)}
  <Offstage {tag} isShown={frame === scene.frame}>
    {#if frame}{@render children(frame)}{/if}
  </Offstage>
{/each}
