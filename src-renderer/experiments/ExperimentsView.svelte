<script lang="ts">
  import { DEFAULT_COMPARISON } from '../../shared/run/algorithms.ts';
  import type { ExportKind } from '../../shared/sessions/files.ts';
  import { ask } from '../host/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { study } from '../state/studies.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import Workbench from '../widgets/Workbench.svelte';
  import AlgorithmChoice from './AlgorithmChoice.svelte';
  import Comparison from './Comparison.svelte';
  import Families from './Families.svelte';

  const TABS = { simulate: 'This instance', sweep: 'Families' };
  const EXPORTS: Record<keyof typeof TABS, [ExportKind, string][]> = {
    simulate: [
      ['experiment.csv', 'Summary as CSV'],
      ['trials.csv', 'Trials as CSV'],
    ],
    sweep: [['families.csv', 'Points as CSV']],
  };

  let tab = $state<keyof typeof TABS>('simulate');
  const kept = new Query(
    () => ask('studies', {}),
    () => lab.version,
  );
  const experiment = $derived(study.partial.experiment ?? kept.value?.experiment);
  const sweep = $derived(study.partial.sweep ?? kept.value?.sweep);
  const keptOutcomes = $derived(
    tab === 'simulate' ? kept.value?.experiment?.results : kept.value?.sweep?.points,
  );
  const chosen = $derived(
    study.algorithms ?? [
      ...new Set(keptOutcomes?.map(({ algorithm }) => algorithm) ?? DEFAULT_COMPARISON),
    ],
  );
  const order = $derived(study.order ?? kept.value?.experiment?.order ?? 'given');
</script>

<Workbench>
  {#snippet tools()}
    <Tabs tabs={TABS} bind:chosen={tab} label="Experiment" />
    <span class="grow"></span>
    {#if study.progress}
      {@const { label, fraction } = study.progress}
      <span class="muted">{label}…</span>
      <progress aria-label={label} {...fraction === null ? {} : { value: fraction }}></progress>
      <button onclick={() => ask('cancelStudy', {})}>Cancel</button>
    {:else}
      {#each keptOutcomes ? EXPORTS[tab] : [] as [kind, name] (kind)}
        <button onclick={() => lab.command('exportFile', { kind })}>{name}</button>
      {/each}
      {#if tab === 'simulate'}
        <label
          class="shuffle"
          data-tip="Each trial gets a fresh order of arrivals. It is much slower."
        >
          <input
            type="checkbox"
            bind:checked={
              () => order === 'random', (isOn) => (study.order = isOn ? 'random' : 'given')
            }
          />
          Shuffle the arrivals
        </label>
        <label>
          Trials <NumberField
            label="Trials"
            value={study.trials}
            width={6}
            oncommit={(trials) => (study.trials = trials)}
          />
        </label>
      {/if}
      <button class="primary" onclick={() => study.start(tab, chosen, order)}>Run</button>
    {/if}
    <AlgorithmChoice
      bind:chosen={() => chosen, (algorithms) => (study.algorithms = algorithms)}
      disabled={study.progress !== null}
    />
  {/snippet}

  {#if tab === 'simulate' && experiment}
    <Comparison
      {experiment}
      isStale={!study.partial.experiment && (kept.value?.isStale ?? false)}
    />
  {:else if tab === 'sweep' && sweep}
    <Families {sweep} />
  {:else if kept.value}
    <div class="stack invitation">
      {#if tab === 'simulate'}
        <h2>One run is one set of coins</h2>
        <p>
          Run this instance many times under the algorithms ticked above, and see each one’s mean
          against what its proof promises.
        </p>
      {:else}
        <h2>Where is each guarantee tight?</h2>
        <p>
          Grow the triangular, random and vertex-weighted families, and plot each algorithm’s ratio
          against their size.
        </p>
      {/if}
      <button
        class="primary"
        disabled={study.progress !== null}
        onclick={() => study.start(tab, chosen, order)}
      >
        Run the experiment
      </button>
    </div>
  {/if}
</Workbench>

<style>
  .shuffle {
    margin-inline: 0.8rem;
  }

  .invitation {
    align-items: center;
    max-width: 32rem;
    margin: 18vh auto 0;
    text-align: center;
  }
</style>
