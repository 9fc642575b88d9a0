<script lang="ts">
  import { hasShares, TRAITS } from '../../../shared/algorithms.ts';
  import { isPrimalABound } from '../../../shared/settings.ts';
  import Figure from '../../figure/Figure.svelte';
  import { inLesson, stepLayers } from '../../state/layers.svelte.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import ClaimSliders from '../level/ClaimSliders.svelte';
  import LevelFigure from '../level/LevelFigure.svelte';
  import PriceFigure from '../level/PriceFigure.svelte';
  import { showsCoins } from '../narration/narrate.ts';
  import AccountFigure from './AccountFigure.svelte';
  import AccountTotals from './AccountTotals.svelte';
  import ArriveFigure from './ArriveFigure.svelte';
  import ExchangeFigure from './ExchangeFigure.svelte';
  import ForestFigure from './ForestFigure.svelte';
  import LaneGuide from './LaneGuide.svelte';
  import MatchFigure from './MatchFigure.svelte';
  import PourSlider from './PourSlider.svelte';
  import SampleFigure from './SampleFigure.svelte';
  import SemiFigure from './SemiFigure.svelte';
  import TournamentFigure from './TournamentFigure.svelte';
  import WaterFillFigure from './WaterFillFigure.svelte';

  /** `shows` asks for a figure of the cursor's lane in place of the phase's own. */
  const { title, shows }: { title: string; shows?: 'level' | 'price' } = $props();

  const scene = useScene();
  const cursor = useLevel();
  const { frame } = $derived(scene);
  const { step, position, settings } = $derived(frame);
  const { selector } = $derived(TRAITS[settings.algorithm]);
  /** With no offer there is no water to fill and nothing to book, and the arrival's figure shows why. */
  const isCoveredAlready = $derived(
    step?.sharers === 0 && ['water-fill', 'account'].includes(position.phase),
  );
  const layers = $derived(inLesson.layers ?? stepLayers);
  const hasLevels = $derived(layers.shows('y') || layers.shows('alpha'));
  const isAbove = $derived(cursor.proof !== null && cursor.proof.level > cursor.proof.weight);
  /** The reset rate plays no part below the weight, and a lesson comes to the claims only above it. */
  const hasClaims = $derived(
    (shows ? shows === 'level' : position.phase === 'account' && !isCoveredAlready && hasLevels) &&
      (isAbove || scene.id === undefined),
  );
</script>

<div data-part="figure">
  <Figure {title} id="main">
    {#snippet children(width, height)}
      {#if shows === 'level'}<LevelFigure
          {width}
          {height}
        />{:else if shows === 'price'}<PriceFigure {width} {height} />{:else if !step}
        <LaneGuide
          gamma={frame.guarantee.gamma}
          isBound={isPrimalABound(settings, frame.guarantee)}
          {width}
          {height}
        />
      {:else if ui.hidesCoins && showsCoins(frame)}
        <SampleFigure step={{ ...step, darts: [], draws: [] }} {width} {height} />
      {:else if position.phase === 'arrive' || isCoveredAlready}
        <ArriveFigure
          {step}
          gamma={frame.guarantee.gamma}
          isGreedy={!hasShares(settings)}
          {width}
          {height}
        />
      {:else if position.phase === 'water-fill'}
        <WaterFillFigure {step} {width} {height} />
      {:else if position.phase === 'sample'}
        <SampleFigure {step} {width} {height} />
      {:else if position.phase === 'tournament' && selector === 'tags'}
        <ExchangeFigure round={step} {width} {height} />
      {:else if position.phase === 'tournament' && selector === 'leads'}
        <ForestFigure round={step} {width} {height} />
      {:else if position.phase === 'tournament' && selector === 'semi'}
        <SemiFigure {step} {width} {height} />
      {:else if position.phase === 'tournament'}
        {#key step}<TournamentFigure round={step} {settings} {width} {height} />{/key}
      {:else if position.phase === 'match'}
        <MatchFigure {step} {width} {height} />
      {:else if hasLevels}
        <AccountFigure {step} {width} {height} />
      {:else}<AccountTotals {step} {width} {height} />
      {/if}
    {/snippet}
    {#snippet controls()}
      {#if position.phase === 'water-fill' && !isCoveredAlready}<PourSlider />{/if}
      {#if hasClaims && cursor.proof?.curves}<ClaimSliders
          claims={cursor.claims}
          rate={isAbove ? cursor.proof.curves.rate : undefined}
          gamma={frame.guarantee.gamma}
        />{/if}
    {/snippet}
  </Figure>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
  }
</style>
