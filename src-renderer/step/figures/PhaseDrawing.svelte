<script lang="ts" module>
  import type { Frame } from '../../../shared/frames/frame.ts';

  /** With no offer there is no water to fill and nothing to book, and the arrival's figure shows why. */
  export function isCoveredAlready({ step, position }: Frame): boolean {
    return step?.sharers === 0 && ['water-fill', 'account'].includes(position.phase);
  }
</script>

<script lang="ts">
  import { hasShares, TRAITS } from '../../../shared/run/algorithms.ts';
  import { isPrimalABound } from '../../../shared/run/settings.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import { showsCoins } from '../narration/narrate.ts';
  import AccountFigure from './AccountFigure.svelte';
  import AccountTotals from './AccountTotals.svelte';
  import ArriveFigure from './ArriveFigure.svelte';
  import ExchangeFigure from './ExchangeFigure.svelte';
  import ForestFigure from './ForestFigure.svelte';
  import LaneGuide from './LaneGuide.svelte';
  import MatchFigure from './MatchFigure.svelte';
  import SampleFigure from './SampleFigure.svelte';
  import SemiFigure from './SemiFigure.svelte';
  import TournamentFigure from './TournamentFigure.svelte';
  import WaterFillFigure from './WaterFillFigure.svelte';

  interface Props {
    frame: Frame;
    /** Whether y or α is in sight. */
    hasLevels: boolean;
    width: number;
    height: number;
  }

  const { frame, hasLevels, width, height }: Props = $props();

  const { step, position, settings } = $derived(frame);
  const { selector } = $derived(TRAITS[settings.algorithm]);
</script>

{#if !step}
  <LaneGuide
    gamma={frame.guarantee.gamma}
    isBound={isPrimalABound(settings, frame.guarantee)}
    {width}
    {height}
  />
{:else if ui.hidesCoins && showsCoins(frame)}
  <SampleFigure step={{ ...step, darts: [], draws: [] }} {width} {height} />
{:else if position.phase === 'arrive' || isCoveredAlready(frame)}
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
  <AccountFigure {frame} {step} {width} {height} />
{:else}<AccountTotals {step} {width} {height} />
{/if}
