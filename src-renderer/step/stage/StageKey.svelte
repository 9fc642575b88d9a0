<script lang="ts">
  import type { Snippet } from 'svelte';
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { Layers } from '../../state/layers.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import LanePins from './LanePins.svelte';
  import LayersMenu from './LayersMenu.svelte';

  const { frame, layers, actions }: { frame: Frame; layers: Layers; actions?: Snippet } = $props();

  const { algorithm } = $derived(frame.settings);
  const isSession = useScene().id === undefined;
</script>

<div class="row small muted">
  <ul class="row grow" aria-label="Key">
    {#if layers.shows('graph')}
      <li><i class="held"></i>held</li>
      <li><i class="disposed"></i>disposed</li>
      <li><i></i>unused</li>
    {/if}
    {#if hasShares({ algorithm }) && layers.shows('sequence')}<li>★ won</li>{/if}
    {#if frame.lanes.some(({ thinned }) => thinned)}<li>the thinnest bands are left out</li>{/if}
  </ul>
  {#if isSession && frame.lanes.length < frame.counts.offline}<LanePins {frame} />{/if}
  {@render actions?.()}
  <LayersMenu {layers} {algorithm} />
</div>

<style>
  .row {
    gap: 0.9rem;
    white-space: nowrap;
  }

  ul {
    margin: 0;
    padding: 0;
    overflow: hidden;
    list-style: none;
  }

  i {
    display: inline-block;
    width: 1.3rem;
    margin-right: 0.3rem;
    border-top: 1px solid var(--rule);
    vertical-align: middle;
  }

  .held {
    border-top: 2.5px solid var(--ink);
  }

  .disposed {
    border-top: 1.5px dashed var(--muted);
  }
</style>
