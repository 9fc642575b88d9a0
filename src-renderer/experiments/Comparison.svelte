<script lang="ts">
  import { canBeStepped, footnotesOn, parametersOf } from '../../shared/studies/comparison.ts';
  import { margin } from '../../shared/basics/estimates.ts';
  import { num, total } from '../../shared/basics/numbers.ts';
  import type { Settings } from '../../shared/run/settings.ts';
  import type { Experiment } from '../../shared/studies/studies.ts';
  import { plural } from '../../shared/run/words.ts';
  import Figure from '../figure/Figure.svelte';
  import Sign from '../figure/Sign.svelte';
  import Table from '../figure/Table.svelte';
  import { lab } from '../state/lab.svelte.ts';
  import { move } from '../scene/scene.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Cited from '../text/Cited.svelte';
  import Tex from '../text/Tex.svelte';
  import AlgorithmHeading from './AlgorithmHeading.svelte';
  import Distributions from './Distributions.svelte';
  import GammaCell from './GammaCell.svelte';
  import Misses from './Misses.svelte';
  import { shortOfBound, verdictOn } from './verdict.ts';

  const { experiment, isStale }: { experiment: Experiment; isStale: boolean } = $props();

  const RANKS = ['worst', 'median', 'best'] as const;
  const isShuffled = $derived(experiment.order === 'random');
  const columns = $derived([
    'Algorithm',
    { tex: '\\Gamma' },
    { tex: '\\Gamma \\cdot \\mathrm{OPT}' },
    { name: isShuffled ? 'mean' : undefined, tex: 'P' },
    'mean ± 95% margin',
    { name: 'mean /', tex: '\\mathrm{OPT}' },
    ...RANKS.map((rank) => (isShuffled ? rank : `${rank} trial`)),
  ]);

  const { results, optimum, trials, seed } = $derived(experiment);
  const hasPrimal = $derived(results.some(({ primal }) => primal !== null));
  const hasDual = $derived(results.some(({ dual }) => dual !== undefined));
  const short = $derived(shortOfBound(results));

  async function openTrial(settings: Partial<Settings>): Promise<void> {
    if (!(await lab.edit({ kind: 'settings', settings }))) return;
    await move(lab, () => Infinity);
    ui.view = 'step';
  }
</script>

<div class="comparison" class:wide={isShuffled} style:--rows={results.length}>
  <div class="summary">
    <h2>{verdictOn(results)}</h2>
    <p class="small muted">
      {plural(trials, 'trial')} from seed {seed}{isShuffled ? ', each in a random order' : ''}.
      {#if short}<span class="bad">
          <Sign of="cross" /> The mean of {short} is below its P{hasDual ? ' or D' : ''}.
        </span>{:else if hasPrimal}<Sign of="check" />
        Every mean is at least its <Tex tex="P" />, within sampling error.{/if}
      {#if isStale}<b class="bad">The instance has changed since. Run it again.</b>{/if}
    </p>
  </div>

  <Figure title="Each algorithm’s values" id="main" enlargedHeight={400}>
    {#snippet children(width, height)}<Distributions
        {results}
        {optimum}
        {width}
        {height}
      />{/snippet}
  </Figure>
  {#if hasPrimal && !isShuffled}<Misses {experiment} />{/if}

  <div class="results">
    <Table {columns} rows={results} isTight>
      {#snippet row(result)}
        {@const { algorithm, gamma, failing, primal, dual, mean } = result}
        <tr>
          <AlgorithmHeading {result} study={experiment} />
          <GammaCell outcome={result} />
          {#if failing.length > 0}<td class="muted">({total(gamma * optimum)})</td>{:else}<td>
              {total(gamma * optimum)}
            </td>{/if}
          {#if dual === undefined}
            <td>{primal === null ? 'has none' : total(primal)}</td>
          {:else}
            <td data-tip="It has no P. Its mean is at least D."><Tex tex="D" /> = {total(dual)}</td>
          {/if}
          <td>{num(mean, 6)} ± {num(margin(result), 3)}</td>
          <td>{optimum > 0 ? (mean / optimum).toFixed(4) : '–'}</td>
          {#each RANKS as rank (rank)}
            {@const { value, seed } = result[rank]}
            <td>
              {#if isShuffled}
                <span
                  data-tip="A shuffled trial cannot be opened: the session keeps its own order."
                >
                  {total(value)}
                </span>
              {:else if canBeStepped(algorithm)}
                <button
                  class="link"
                  disabled={isStale}
                  aria-label="{total(value)}: open the {rank} {algorithm} trial"
                  onclick={() =>
                    openTrial({ algorithm, seed, ...parametersOf(result, experiment) })}
                >
                  {total(value)}
                </button>
              {:else}
                <span data-tip="This algorithm has no steps to open.">{total(value)}</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/snippet}
    </Table>
    <p class="small muted"><Cited text={footnotesOn(results).join(' ')} /></p>
  </div>
</div>

<style>
  .comparison {
    display: grid;
    grid-template:
      auto minmax(max(12rem, 3.7rem + var(--rows) * 0.95rem), 1fr) auto / minmax(0, 1.6fr)
      minmax(0, 1fr);
    gap: 0.4rem 2rem;
    height: 100%;
    padding: 0.6rem 1.4rem;
  }

  /* Each order has its own y, so there are no misses to draw beside the values. */
  .wide {
    grid-template-columns: minmax(0, 1fr);
  }

  /* Ten rows and their figure have to fit in one window. */
  .results :global(tbody :is(th, td)) {
    padding-block: 0;
    white-space: nowrap;
  }

  .results p {
    padding-block: 0.3rem;
  }

  .summary,
  .results {
    grid-column: 1 / -1;
  }
</style>
