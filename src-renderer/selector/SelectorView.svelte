<script lang="ts">
  import type { DrawnFrom } from '../../shared/lessons/figures.ts';
  import { M_RANGE } from '../../shared/run/settings.ts';
  import DefinedFigure from '../drawings/registry/DefinedFigure.svelte';
  import { THEORY_FIGURES, theoryOf } from '../drawings/registry/theory.ts';
  import { Choices } from '../scene/choices.svelte.ts';
  import { notices } from '../host/notices.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { type Rich, say } from '../text/rich.ts';
  import RichText from '../text/RichText.svelte';
  import Tex from '../text/Tex.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import Workbench from '../widgets/Workbench.svelte';
  import { choices, SELECTOR_TABS } from './choices.svelte.ts';
  import CertificatePanel from './CertificatePanel.svelte';
  import FTable from './FTable.svelte';
  import RoundsPanel from './RoundsPanel.svelte';

  const PAGES: Partial<
    Record<keyof typeof SELECTOR_TABS, { figures: DrawnFrom<'theory'>[]; about: Rich }>
  > = {
    sequences: {
      figures: ['process', 'correlation'],
      about: say`A charge builds up until it fires, so a high entry comes only after low ones (Definition 13). The correlations are exact.`,
    },
    curves: {
      figures: ['never-win', 'f-and-a'],
      about: say`$F$ bounds the chance of losing consecutive draws (27), and $f$ that of losing consecutive shares (7). The dual follows the curve $a(x)$ of (24).`,
    },
    tournament: {
      figures: ['supply', 'tournament'],
      about: say`A contender must win at least as often as it asks (Lemma 7.12). By (26), the ranks have enough to give above every threshold. Ranking alone can still fall short, and mixing ranks mends that.`,
    },
    pairs: {
      figures: ['puzzle', 'two-way'],
      about: say`Set the two probabilities to make $\gamma$ as large as you can. Theorem 2 turns a $\gamma$ into a ratio. These bounds are for selectors that meet Definition 2, and not for every selector on pairs.`,
    },
  };

  const page = $derived(PAGES[choices.tab]);
  const settings = $derived({ m: choices.m, p: choices.p, seed: choices.seed });
  const theory = new Query(() => (choices.tab === 'curves' ? theoryOf(settings) : null));
  const chosen = new Choices();

  function set(name: 'm' | 'p', value: number): void {
    const isAllowed =
      name === 'p'
        ? value > 0 && value < 1
        : Number.isInteger(value) && value >= M_RANGE.min && value <= M_RANGE.max;
    const allowed =
      name === 'p' ? 'between 0 and 1' : `a whole number from ${M_RANGE.min} to ${M_RANGE.max}`;
    if (isAllowed) choices[name] = value;
    else notices.refuse(`${name} must be ${allowed}.`);
  }
</script>

<Workbench>
  {#snippet tools()}
    <Tabs tabs={SELECTOR_TABS} bind:chosen={choices.tab} label="Topic" />
    <span class="grow"></span>
    <label>
      <Tex tex="m" />
      <NumberField label="m" value={choices.m} width={3.2} oncommit={(m) => set('m', m)} />
    </label>
    <label>
      <Tex tex="p" />
      <NumberField label="p" value={choices.p} oncommit={(p) => set('p', p)} />
    </label>
    <button class="not-presented" onclick={() => choices.seed++}>New coins</button>
  {/snippet}

  {#if page}
    <div class="stack page">
      <p><RichText text={page.about} /></p>
      <div class="figures">
        {#each page.figures as figure, index (figure)}
          <DefinedFigure
            figure={THEORY_FIGURES[figure]}
            view={{ settings, choices: chosen }}
            id={index === page.figures.length - 1 ? 'main' : undefined}
          />
        {/each}
      </div>
      {#if choices.tab === 'curves' && theory.value}<FTable theory={theory.value} />{/if}
    </div>
  {:else if choices.tab === 'rounds'}
    <RoundsPanel />
  {:else}
    <CertificatePanel />
  {/if}
</Workbench>

<style>
  .page {
    height: 100%;
    padding: 0.8rem 1.4rem;
  }

  .figures {
    display: grid;
    flex: 1;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 2rem;
  }
</style>
