<script lang="ts">
  import { type Parameters, TRAITS } from '../../shared/run/algorithms.ts';
  import { type AnalysisName, TRACKED_STANDING } from '../../shared/plots/certificate.ts';
  import { num } from '../../shared/basics/numbers.ts';
  import Figure from '../figure/Figure.svelte';
  import { ask } from '../host/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Tex from '../text/Tex.svelte';
  import Caveat from '../widgets/Caveat.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import { choices } from './choices.svelte.ts';
  import ConditionTable from './ConditionTable.svelte';
  import GammaMap from './GammaMap.svelte';

  const TABS: Record<AnalysisName, string> = {
    multiway: 'The paper’s analysis',
    tracked: TRAITS.tracked.name,
  };

  const settings = $derived({ algorithm: choices.analysis, m: choices.m, p: choices.p });
  const certificate = new Query(() => ask('certify', settings));
  const map = new Query(() => ask('certificateMap', {}));

  const choose = (analysis: AnalysisName, { m, p }: Parameters): unknown =>
    Object.assign(choices, { analysis, m, p });

  async function stepThrough(): Promise<void> {
    if (await lab.edit({ kind: 'settings', settings })) ui.view = 'step';
  }
</script>

<div class="certificate">
  <div class="stack">
    {#if map.value}
      {@const both = map.value}
      {@const { best } = choices.analysis === 'tracked' ? both.tracked : both}
      <div class="row">
        <p class="grow">One selector, two analyses. Click any cell to check it.</p>
        <button onclick={() => choose(choices.analysis, best)}>Go to the best</button>
      </div>
      <div class="grow">
        <Figure title="The ratio over m and p" id="main" enlargedHeight={400}>
          {#snippet children(width, height)}
            <GammaMap map={both} chosen={choices} {width} {height} onchoose={choose} />
          {/snippet}
        </Figure>
      </div>
    {:else}
      <label>Checking every cell of the map… <progress></progress></label>
    {/if}
  </div>

  <section class="stack" aria-label="Certificate" aria-busy={certificate.isOutdated}>
    <Tabs tabs={TABS} bind:chosen={choices.analysis} label="Analysis" />
    {#if certificate.value}
      {@const { m, p, gamma, gammaBounds, certified, conditions, allowance, hasTournament } =
        certificate.value}
      {@const failing = conditions
        .filter(({ holds }) => !holds)
        .map(({ name }) => name.replace(/ at r = .*/, ''))}
      <h2 role="status">
        <Tex tex="\Gamma" /> = {gamma.toFixed(6)} at <Tex tex="m" /> = {m}, <Tex tex="p" /> = {p}:
        {#if certified}<span class="good">certified</span>{/if}
        <Caveat guarantee={{ gamma, failing: [...new Set(failing)] }} />
      </h2>
      <ConditionTable certificate={certificate.value} />
      {#if gammaBounds}
        <p class="small muted">
          (H1) to (H3) are exact: they come from interval arithmetic that rounds outwards, as does
          {gammaBounds.lower} ≤ Γ ≤ {gammaBounds.upper}. (26) says that a tournament exists for n
          draws. It is a floating-point check of the tables in use, in which “tight” is a margin
          within {num(allowance)} of 0. This analysis’s map leaves (26) out.
        </p>
        <p>{TRACKED_STANDING}</p>
      {:else}
        <p class="small muted">
          (26) says that a tournament exists for n draws. This is a floating-point check, not a
          formal proof: “tight” is a margin within {num(allowance)} of 0. Log-concavity, (8) and (12)
          are equalities in the geometric tail, as (26) is at n = 1 and as t nears 1.
        </p>
      {/if}
      <div class="actions">
        <button disabled={!hasTournament} onclick={stepThrough}>
          {hasTournament ? 'Step through the session with these' : 'No tournament exists for these'}
        </button>
      </div>
    {/if}
  </section>
</div>

<style>
  .certificate {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  .grow {
    --tools-right: 8.5rem;
  }

  .certificate > * {
    gap: 0.5rem;
    padding: 0.8rem 1.3rem;
  }

  section {
    overflow-y: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
</style>
