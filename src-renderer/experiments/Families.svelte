<script lang="ts">
  import { FAMILIES, type Family, FAMILY_NAMES } from '../../shared/gallery.ts';
  import { DEFAULT_COMPARISON } from '../../shared/algorithms.ts';
  import { ALGORITHM_NAMES } from '../../shared/settings.ts';
  import type { Sweep } from '../../shared/studies.ts';
  import type { Point } from '../../shared/theory.ts';
  import { plural } from '../../shared/words.ts';
  import type { Chart, Series } from '../figure/chart.ts';
  import ChartFigure from '../figure/ChartFigure.svelte';
  import Tex from '../text/Tex.svelte';
  import Caveat from '../widgets/Caveat.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import { ALGORITHM_STYLES } from './hues.ts';

  const { sweep }: { sweep: Sweep } = $props();

  const MEASURES = { mean: 'Mean value', primal: 'The proof’s bound P' };

  let family = $state<Family>(FAMILIES[1]);
  let measure = $state<keyof typeof MEASURES>('mean');

  const lines = $derived(
    DEFAULT_COMPARISON.map((algorithm) =>
      sweep.points.filter((point) => point.family === family && point.algorithm === algorithm),
    ).filter((points) => points.length > 0),
  );
  const chart: Chart = $derived({
    xLabel: 'vertices a side',
    yLabel: `${measure === 'mean' ? 'mean value' : '$P$'} / $OPT$; each dotted line is that algorithm’s $Γ$`,
    xDomain: [0, Math.max(8, ...sweep.points.map(({ size }) => size))],
    series: lines.flatMap((points): Series[] => {
      const [{ algorithm, gamma }] = points;
      const style = ALGORITHM_STYLES[algorithm];
      return [
        {
          name: '',
          color: style.color,
          dash: '1 5',
          points: points.map(({ size }): Point => [size, gamma]),
        },
        {
          name: ALGORITHM_NAMES[algorithm],
          ...style,
          marks: 'both',
          points: points.map((point): Point => [point.size, point[measure]]),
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
    <table class="data">
      <thead>
        <tr>
          <th>At n = {lines.at(-1)?.at(-1)?.size}</th><th><Tex tex="\Gamma" /></th><th>
            <Tex tex="P" /> / OPT
          </th><th>mean / OPT</th>
        </tr>
      </thead>
      <tbody>
        {#each lines.map((points) => points[points.length - 1]) as last (last.algorithm)}
          <tr>
            <th style:color={ALGORITHM_STYLES[last.algorithm].color}>
              {ALGORITHM_NAMES[last.algorithm]}
            </th>
            <td>{last.gamma.toFixed(4)} <Caveat guarantee={last} /></td>
            <td>{last.primal.toFixed(4)}</td>
            <td>{last.mean.toFixed(4)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p>A guarantee is tight where a curve comes down to its own dotted line.</p>
    <p class="small muted">
      Each point is one instance, with {plural(sweep.trials, 'trial')} from seed {sweep.seed}, <Tex
        tex="m"
      /> = {sweep.m} and <Tex tex="p" /> = {sweep.p}.
      {family === 'triangular'
        ? 'Each arrival sees one vertex fewer than the last, and every weight is 1.'
        : 'Each arrival has three random neighbours.'}
    </p>
  </div>
</div>

<style>
  .families {
    display: grid;
    grid-template: auto minmax(18rem, 1fr) / minmax(0, 1fr) 24rem;
    gap: 0.8rem 2rem;
    height: 100%;
    padding: 0.8rem 1.4rem;
  }

  .top {
    grid-column: 1 / -1;
  }
</style>
