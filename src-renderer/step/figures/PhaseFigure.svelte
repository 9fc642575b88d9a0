<script lang="ts">
  import Figure from '../../figure/Figure.svelte';
  import { inLesson, stepLayers } from '../../state/layers.svelte.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import ClaimSliders from '../level/ClaimSliders.svelte';
  import LevelFigure from '../level/LevelFigure.svelte';
  import PriceFigure from '../level/PriceFigure.svelte';
  import PhaseDrawing, { isCoveredAlready } from './PhaseDrawing.svelte';
  import PourSlider from './PourSlider.svelte';

  /** `shows` asks for a figure of the cursor's lane in place of the phase's own. */
  const { title, shows }: { title: string; shows?: 'level' | 'price' } = $props();

  const scene = useScene();
  const cursor = useLevel();
  const { frame } = $derived(scene);
  const { position } = $derived(frame);
  const isCovered = $derived(isCoveredAlready(frame));
  const layers = $derived(inLesson.layers ?? stepLayers);
  const hasLevels = $derived(layers.shows('y') || layers.shows('alpha'));
  const isAbove = $derived(cursor.proof !== null && cursor.proof.level > cursor.proof.weight);
  /** The reset rate plays no part below the weight, and a lesson comes to the claims only above it. */
  const hasClaims = $derived(
    (shows ? shows === 'level' : position.phase === 'account' && !isCovered && hasLevels) &&
      (isAbove || scene.id === undefined) &&
      !scene.isLocked,
  );
</script>

<div data-part="figure">
  <Figure {title} id="main">
    {#snippet children(width, height)}
      {#if shows === 'level'}<LevelFigure {frame} {width} {height} />
      {:else if shows}<PriceFigure {width} {height} />
      {:else}<PhaseDrawing {frame} {hasLevels} {width} {height} />{/if}
    {/snippet}
    {#snippet controls()}
      {#if position.phase === 'water-fill' && !isCovered}<PourSlider />{/if}
      {#if hasClaims && cursor.proof?.curves}
        <ClaimSliders
          claims={cursor.claims}
          rate={isAbove ? cursor.proof.curves.rate : undefined}
          gamma={frame.guarantee.gamma}
        />
      {/if}
    {/snippet}
  </Figure>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
  }
</style>
