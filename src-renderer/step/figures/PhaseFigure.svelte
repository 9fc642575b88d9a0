<script lang="ts">
  import Figure from '../../figure/Figure.svelte';
  import { useScene } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import { showsCoins } from '../narration/narrate.ts';
  import AccountFigure from './AccountFigure.svelte';
  import ArriveFigure from './ArriveFigure.svelte';
  import ExchangeFigure from './ExchangeFigure.svelte';
  import LaneGuide from './LaneGuide.svelte';
  import MatchFigure from './MatchFigure.svelte';
  import SampleFigure from './SampleFigure.svelte';
  import TournamentFigure from './TournamentFigure.svelte';
  import WaterFillFigure from './WaterFillFigure.svelte';

  const { title }: { title: string } = $props();

  const scene = useScene();
  const { frame } = $derived(scene);
  const { step, position, settings } = $derived(frame);
  /** With no offer there is no water to fill and nothing to book, and the arrival's figure shows why. */
  const isCoveredAlready = $derived(
    step?.sharers === 0 && ['water-fill', 'account'].includes(position.phase),
  );
</script>

<div data-part="figure">
  <Figure {title} id="main">
    {#snippet children(width, height)}
      {#if !step}
        <LaneGuide gamma={frame.guarantee.gamma} {width} {height} />
      {:else if ui.hidesCoins && showsCoins(frame)}
        <SampleFigure step={{ ...step, darts: [], draws: [] }} {width} {height} />
      {:else if position.phase === 'arrive' || isCoveredAlready}
        <ArriveFigure
          {step}
          gamma={frame.guarantee.gamma}
          isGreedy={settings.algorithm === 'greedy'}
          {width}
          {height}
        />
      {:else if position.phase === 'water-fill'}
        {#key step}<WaterFillFigure {step} {width} {height} />{/key}
      {:else if position.phase === 'sample'}
        <SampleFigure {step} {width} {height} />
      {:else if position.phase === 'tournament' && settings.algorithm === 'two-way'}
        <ExchangeFigure round={step} {width} {height} />
      {:else if position.phase === 'tournament'}
        <TournamentFigure round={step} {width} {height} />
      {:else if position.phase === 'match'}
        <MatchFigure {step} {width} {height} />
      {:else}
        <AccountFigure {step} {frame} {width} {height} />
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
