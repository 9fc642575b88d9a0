<script lang="ts">
  import type { Lane } from '../../../shared/frame.ts';
  import type { Band } from '../../../shared/step.ts';
  import Figure from '../../figure/Figure.svelte';
  import { useScene } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import BandDialog from './BandDialog.svelte';
  import StageDrawing from './StageDrawing.svelte';
  import StageKey from './StageKey.svelte';
  import { veiled } from './veil.ts';

  /** A bare stage has no key or switches under it. */
  const { isBare = false }: { isBare?: boolean } = $props();

  const scene = useScene();
  const isVeiled = $derived(ui.hidesCoins && scene.frame.settings.algorithm !== 'greedy');
  const frame = $derived(isVeiled ? veiled(scene.frame) : scene.frame);

  let inspected = $state.raw<{ lane: Lane; band: Band } | null>(null);
</script>

<section aria-label="Lanes and graph">
  <div class="drawing">
    <Figure title="Lanes and graph" enlargedHeight={Math.max(400, 44 * frame.lanes.length)}>
      {#snippet children(width, height)}
        <StageDrawing
          {frame}
          {width}
          {height}
          {isVeiled}
          oninspect={(lane, band) => (inspected = { lane, band })}
        />
      {/snippet}
    </Figure>
  </div>
  {#if !isBare && !ui.isPresenting}<StageKey {frame} />{/if}
  {#if inspected}
    <BandDialog {...inspected} onclose={() => (inspected = null)} />
  {/if}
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
</style>
