<!--
  @component
  The inside of one theory figure.
-->
<script lang="ts">
  import type { Theory, TheoryFigure, TournamentPlots } from '../../shared/plots/theory.ts';
  import type { Chart } from '../figure/chart.ts';
  import LineChart from '../figure/LineChart.svelte';
  import { gammaByM, rateByM, ratioAreas, ratioSum, triangles, twoWay } from './charts/ratio.ts';
  import { correlation, entries, neverWin, pairs, products } from './charts/sequences.ts';
  import { cuts, drawn, fAndA, poisson } from './charts/shares.ts';
  import { promise, rivals } from './charts/tournament.ts';
  import Gap from './Gap.svelte';
  import GapMixture from './GapMixture.svelte';
  import SeedProcess from './SeedProcess.svelte';
  import Supply from './Supply.svelte';
  import Witnesses from './Witnesses.svelte';

  interface Props {
    figure: Exclude<TheoryFigure, 'puzzle'>;
    theory: Theory;
    /** For the number of draws that the reader has chosen. */
    plots: TournamentPlots;
    isSurplus: boolean;
    width: number;
    height: number;
  }

  const { figure, theory, plots, isSurplus, ...size }: Props = $props();

  const CHARTS = {
    entries,
    correlation,
    products,
    'never-win': neverWin,
    pairs,
    rivals: (): Chart => rivals(plots),
    tournament: (): Chart => promise(plots, isSurplus),
    drawn,
    poisson,
    cuts,
    'f-and-a': fAndA,
    'independent-ratio': ({ ratio }: Theory): Chart => ratioAreas(ratio.independent),
    ratio: ({ ratio }: Theory): Chart => ratioAreas(ratio.multiway),
    'ratio-sum': ratioSum,
    'gamma-by-m': gammaByM,
    'rate-by-m': rateByM,
    triangles,
    'two-way': twoWay,
  };
</script>

{#if figure === 'process'}
  <SeedProcess process={theory.process} {...size} />
{:else if figure === 'witnesses'}
  <Witnesses process={theory.process} {...size} />
{:else if figure === 'supply'}
  <Supply {plots} {...size} />
{:else if figure === 'gap'}
  <Gap gap={theory.gap} {...size} />
{:else if figure === 'gap-mixture'}
  <GapMixture gap={theory.gap} {...size} />
{:else}
  {#key figure}<LineChart {...CHARTS[figure](theory)} {...size} />{/key}
{/if}
