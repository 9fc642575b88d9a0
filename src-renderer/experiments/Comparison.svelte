<script lang="ts">
  import { margin } from '../../shared/estimates.ts';
  import { num, total } from '../../shared/numbers.ts';
  import { type Algorithm, ALGORITHM_NAMES } from '../../shared/settings.ts';
  import type { Experiment } from '../../shared/studies.ts';
  import { plural } from '../../shared/words.ts';
  import Figure from '../figure/Figure.svelte';
  import { lab } from '../state/lab.svelte.ts';
  import { move } from '../state/scene.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Tex from '../text/Tex.svelte';
  import Caveat from '../widgets/Caveat.svelte';
  import Distributions from './Distributions.svelte';
  import { ALGORITHM_STYLES } from './hues.ts';
  import Misses from './Misses.svelte';
  import { shortOfPrimal, verdictOn } from './verdict.ts';

  const { experiment, isStale }: { experiment: Experiment; isStale: boolean } = $props();

  const RANKS = ['worst', 'median', 'best'] as const;

  const { results, optimum, trials, m, p, seed } = $derived(experiment);
  const short = $derived(shortOfPrimal(results));

  async function openTrial(algorithm: Algorithm, seed: number): Promise<void> {
    if (!(await lab.edit({ kind: 'settings', settings: { algorithm, seed, m, p } }))) return;
    await move(lab, () => Infinity);
    ui.view = 'step';
  }
</script>

<div class="comparison">
  <div class="summary">
    <h2>{verdictOn(results)}</h2>
    <p class="small muted">
      {plural(trials, 'trial')} from seed {seed}, with <Tex tex="m" /> = {m} and <Tex tex="p" /> = {p}.
      {#if short}<span class="bad">✗ The mean of {short} is below its P.</span>{:else}✓ Every mean
        is at least its <Tex tex="P" />, within sampling error.{/if}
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
  <Misses {experiment} />

  <table class="data">
    <thead>
      <tr>
        <th>Algorithm</th>
        <th><Tex tex="\Gamma" /></th>
        <th><Tex tex={'\\Gamma \\cdot \\mathrm{OPT}'} /></th>
        <th><Tex tex="P" /></th>
        <th>mean, with its 95% interval</th>
        <th>mean / <Tex tex={'\\mathrm{OPT}'} /></th>
        {#each RANKS as rank (rank)}<th>open the {rank}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each results as result (result.algorithm)}
        {@const { algorithm, gamma, primal, mean } = result}
        <tr>
          <th style:color={ALGORITHM_STYLES[algorithm].color}>{ALGORITHM_NAMES[algorithm]}</th>
          <td>{gamma.toFixed(4)} <Caveat guarantee={result} /></td>
          <td>{total(gamma * optimum)}</td>
          <td>{total(primal)}</td>
          <td>{num(mean, 6)} ± {num(margin(result), 3)}</td>
          <td>{optimum > 0 ? (mean / optimum).toFixed(4) : '–'}</td>
          {#each RANKS as rank (rank)}
            <td>
              <button
                class="link"
                disabled={isStale}
                aria-label="{total(result[rank].value)}: open the {rank} {algorithm} trial"
                onclick={() => openTrial(algorithm, result[rank].seed)}
              >
                {total(result[rank].value)}
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .comparison {
    display: grid;
    grid-template: auto minmax(18rem, 1fr) auto / minmax(0, 1.6fr) minmax(0, 1fr);
    gap: 0.7rem 2rem;
    height: 100%;
    padding: 0.8rem 1.4rem;
  }

  .summary,
  table {
    grid-column: 1 / -1;
  }
</style>
