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
  import type { Hideable } from '../../../shared/lesson.ts';

  /** A lesson gives the parts that it hides. Its stage has no switches, and keeps the future dark. */
  const { hidden }: { hidden?: Hideable[] } = $props();

  const scene = useScene();
  const hidesSequence = $derived(hidden?.includes('sequence') ?? false);
  const isVeiled = $derived(ui.hidesCoins && scene.frame.settings.algorithm !== 'greedy');
  const frame = $derived(isVeiled ? veiled(scene.frame) : scene.frame);

  let inspected = $state.raw<{ lane: Lane; band: Band } | null>(null);
</script>

<section aria-label="Lanes and graph" style:--future-edges={hidden && 0}>
  <div class="drawing">
    <Figure title="Lanes and graph" enlargedHeight={Math.max(400, 44 * frame.lanes.length)}>
      {#snippet children(width, height)}
        <StageDrawing
          {frame}
          {width}
          {height}
          {isVeiled}
          {hidesSequence}
          oninspect={(lane, band) => (inspected = { lane, band })}
        />
      {/snippet}
    </Figure>
  </div>
  {#if !ui.isPresenting}<StageKey {frame} hasSwitches={!hidden} {hidesSequence} />{/if}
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
