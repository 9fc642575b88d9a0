<script lang="ts">
  import { type Competitor, TRAITS } from '../../shared/run/algorithms.ts';
  import { canBeStepped } from '../../shared/studies/comparison.ts';
  import type { Experiment } from '../../shared/studies/studies.ts';
  import type { Point } from '../../shared/plots/theory.ts';
  import { shortened } from '../../shared/run/words.ts';
  import type { Chart } from '../figure/chart.ts';
  import ChartFigure from '../figure/ChartFigure.svelte';

  const { experiment }: { experiment: Experiment } = $props();

  let wanted = $state<Competitor>();
  let place = $state(0);

  /** Only an algorithm with a P has a y. */
  const results = $derived(experiment.results.filter(({ algorithm }) => canBeStepped(algorithm)));
  const shown = $derived(results.find(({ algorithm }) => algorithm === wanted) ?? results.at(0));
  const isBound = $derived(shown?.failing.length === 0);
  const bands = $derived(shown?.misses.at(place) ?? []);
  const top = $derived(bands.at(-1)?.upTo ?? 1);

  function stairs(height: 'y' | 'observed'): Point[] {
    const treads = bands.flatMap((band, index): Point[] => [
      [index > 0 ? bands[index - 1].upTo : 0, band[height]],
      [band.upTo, band[height]],
    ]);
    return [...treads, [bands.length > 0 ? top : 0, 1], [1.1 * top, 1]];
  }

  const chart: Chart = $derived({
    xLabel: 'weight level $w$',
    yLabel: 'chance of no match of weight $w$ or more',
    yDomain: [0, 1],
    series: [
      {
        name: isBound ? 'bound $y_i(w)$' : '$y_i(w)$, no guarantee',
        color: 'var(--ink)',
        points: stairs('y'),
      },
      {
        name: 'observed',
        color: shown ? TRAITS[shown.algorithm].color : 'var(--ink)',
        dash: '5 3',
        points: stairs('observed'),
      },
    ],
  });
</script>

{#if shown}<div class="stack">
    <div class="row small">
      <select
        aria-label="Algorithm"
        bind:value={() => shown?.algorithm, (chosen) => (wanted = chosen)}
      >
        {#each results as result (result.algorithm)}<option value={result.algorithm}>
            {TRAITS[result.algorithm].name}
          </option>{/each}
      </select>
      <label>
        at vertex
        <select bind:value={place}>
          {#each experiment.watched as { label }, index (index)}<option value={index}>
              {shortened(label, 24)}
            </option>{/each}
        </select>
      </label>
    </div>
    <div class="grow"><ChartFigure title="Misses against their bound" {chart} /></div>
  </div>{/if}
