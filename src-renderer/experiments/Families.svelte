<script lang="ts">
  import { TRAITS } from '../../shared/run/algorithms.ts';
  import { footnotesOn } from '../../shared/studies/comparison.ts';
  import { FAMILIES, type Family, FAMILY_NAMES } from '../../shared/studies/gallery.ts';
  import type { Sweep } from '../../shared/studies/studies.ts';
  import type { Point } from '../../shared/plots/theory.ts';
  import { plural } from '../../shared/run/words.ts';
  import type { Chart, Series } from '../figure/chart.ts';
  import ChartFigure from '../figure/ChartFigure.svelte';
  import Table from '../figure/Table.svelte';
  import Cited from '../text/Cited.svelte';
  import Tex from '../text/Tex.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import AlgorithmHeading from './AlgorithmHeading.svelte';
  import { atCommonSize } from './common-size.ts';
  import GammaCell from './GammaCell.svelte';

  const { sweep }: { sweep: Sweep } = $props();

  const MEASURES = { mean: 'Mean value', primal: 'The primal value P' };

  /** A ratio of 1 that comes out a hair above would stretch the axis by a whole tick. */
  const withoutRounding = (ratio: number): number => Number(ratio.toFixed(9));

  let family = $state<Family>(FAMILIES[1]);
  let measure = $state<keyof typeof MEASURES>('mean');

  const algorithms = $derived([...new Set(sweep.points.map(({ algorithm }) => algorithm))]);
  const lines = $derived(
    algorithms
      .map((algorithm) =>
        sweep.points.filter((point) => point.family === family && point.algorithm === algorithm),
      )
      .filter((points) => points.length > 0),
  );
  const largest = $derived(atCommonSize(lines));
  const columns = $derived([
    largest.length > 0 ? `At n = ${largest[0].size}` : 'Algorithm',
    { tex: '\\Gamma' },
    { tex: 'P / \\mathrm{OPT}' },
    { name: 'mean /', tex: '\\mathrm{OPT}' },
  ]);
  const chart: Chart = $derived({
    xLabel: 'vertices a side',
    yLabel: `${measure === 'mean' ? 'mean value' : '$P$'} / $OPT$; each dotted line is that algorithm’s $Γ$`,
    xDomain: [0, Math.max(8, ...sweep.points.map(({ size }) => size))],
    series: lines.flatMap((points): Series[] => {
      const { algorithm, gamma, failing } = points[points.length - 1];
      const { name, color, dash } = TRAITS[algorithm];
      return [
        {
          name: '',
          color,
          dash: '1 5',
          points: failing.length > 0 ? [] : points.map(({ size }): Point => [size, gamma]),
        },
        {
          name,
          color,
          dash,
          marks: 'both',
          points: points.flatMap(({ size, [measure]: ratio }): Point[] =>
            ratio === null ? [] : [[size, withoutRounding(ratio)]],
          ),
        },
      ];
    }),
  });
</script>

<div class="families">
  <div class="row wrap top">
    <Tabs tabs={FAMILY_NAMES} bind:chosen={family} label="Family" />
    <span class="grow"></span>
    <Tabs tabs={MEASURES} bind:chosen={measure} label="Measure" />
  </div>
  <ChartFigure title="The ratio on the {family} family" id="main" {chart} />
  <div class="stack">
    <Table {columns} rows={largest}>
      {#snippet row(last)}
        <tr>
          <AlgorithmHeading result={last} study={sweep} hasLine />
          <GammaCell outcome={last} />
          {#if last.dual === undefined}
            <td>{last.primal?.toFixed(4) ?? 'none'}</td>
          {:else}
            <td data-tip="It has no P. Its mean is at least D.">
              <Tex tex="D" />: {last.dual.toFixed(4)}
            </td>
          {/if}
          <td>{last.mean.toFixed(4)}</td>
        </tr>
      {/snippet}
    </Table>
    <p>A guarantee is tight where a curve comes down to its own dotted line.</p>
    <p class="small muted">
      Each point is one instance, with {plural(sweep.trials, 'trial')} from seed {sweep.seed}.
      {family === 'triangular'
        ? 'Each arrival sees one vertex fewer than the last, and every weight is 1.'
        : 'Each arrival has three random neighbours.'}
      <Cited text={footnotesOn(largest).join(' ')} />
    </p>
  </div>
</div>

<style>
  .families {
    display: grid;
    grid-template: auto minmax(18rem, 1fr) / minmax(0, 1fr) 30rem;
    gap: 0.8rem 2rem;
    height: 100%;
    padding: 0.8rem 1.4rem;
  }

  .top {
    grid-column: 1 / -1;
  }
</style>
