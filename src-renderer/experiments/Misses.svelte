<script lang="ts">
  import { type Algorithm, ALGORITHM_NAMES } from '../../shared/settings.ts';
  import type { Experiment } from '../../shared/studies.ts';
  import type { Point } from '../../shared/theory.ts';
  import { shortened } from '../../shared/words.ts';
  import type { Chart } from '../figure/chart.ts';
  import ChartFigure from '../figure/ChartFigure.svelte';
  import { ALGORITHM_STYLES } from './hues.ts';

  const { experiment }: { experiment: Experiment } = $props();

  let algorithm = $state<Algorithm>('multiway');
  let place = $state(0);

  const bands = $derived(
    experiment.results.find((result) => result.algorithm === algorithm)?.misses.at(place) ?? [],
  );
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
      { name: 'bound $y_i(w)$', color: 'var(--ink)', points: stairs('y') },
      {
        name: 'observed',
        color: ALGORITHM_STYLES[algorithm].color,
        dash: '5 3',
        points: stairs('observed'),
      },
    ],
  });
</script>

<div class="stack">
  <div class="row small">
    <select aria-label="Algorithm" bind:value={algorithm}>
      {#each experiment.results as result (result.algorithm)}<option value={result.algorithm}>
          {ALGORITHM_NAMES[result.algorithm]}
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
</div>
