<script lang="ts">
  import { range } from '../../shared/arrays.ts';
  import type { Frame } from '../../shared/frame.ts';
  import { tickOf } from '../../shared/position.ts';
  import { ALGORITHM_NAMES } from '../../shared/settings.ts';
  import { describeCounts } from '../../shared/words.ts';
  import { ask } from '../state/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Tex from '../text/Tex.svelte';
  import Typeset from '../text/Typeset.svelte';
  import Caveat from '../widgets/Caveat.svelte';
  import Pager from '../widgets/Pager.svelte';
  import HandoutBlock from './HandoutBlock.svelte';
  import Workbench from '../widgets/Workbench.svelte';

  const MOST_BLOCKS = 100;

  const { counts, settings, guarantee } = $derived(lab.frame);
  const shown = $derived(Math.min(MOST_BLOCKS, counts.online));
  let first = $state(0);
  let isWorksheet = $state(false);

  const frames = new Query(
    async () => {
      const ticks = range(shown).map((offset) =>
        tickOf({ arrival: first + offset, phase: 'account' }, settings.algorithm),
      );
      const answers = await Promise.all(ticks.map((tick) => ask('frame', { tick })));
      return answers.filter((frame, index): frame is Frame => frame?.tick === ticks[index]);
    },
    () => lab.version,
  );
</script>

<Workbench>
  {#snippet tools()}
    <button onclick={() => (ui.view = 'step')}>‹ Back</button>
    <label class="grow">
      <input type="checkbox" bind:checked={isWorksheet} /> Blank the answers, to make a worksheet
    </label>
    <Pager
      name="arrivals"
      {first}
      {shown}
      total={counts.online}
      onmove={(moved) => (first = moved)}
    />
    <button class="primary" disabled={!frames.value} onclick={() => print()}>Print…</button>
  {/snippet}

  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sheet" tabindex="0" role="region" aria-label="The handout">
    <h2>{lab.session.title}{isWorksheet ? ': worksheet' : ''}</h2>
    <p class="small">
      {describeCounts(counts)}. {ALGORITHM_NAMES[
        settings.algorithm
      ]}{#if settings.algorithm === 'multiway'}, <Tex tex="m" /> = {settings.m},
        <Tex tex="p" /> = {settings.p}{/if}, seed {settings.seed}, <Tex tex="\Gamma" /> = {guarantee.gamma.toFixed(
        4,
      )}. <Caveat {guarantee} />
      {#if settings.algorithm !== 'greedy'}
        An offer is <Tex tex={'\\Gamma w_{ij} - \\alpha_i'} />. Each plot shows the offers against
        the share taken: the level
        <Tex tex="\beta_j" /> is where the shares add up to 1, or 0 if they never do. The strongest contender
        wins.
      {/if}
    </p>
    {#if frames.value && frames.value.length < shown}
      <p class="bad">
        The run is incomplete: it was cut short, so later arrivals are missing here.
      </p>
    {/if}
    {#each lab.session.notes.filter(({ arrival }) => arrival < 0) as { text, phase } (phase)}<p
        class="note"
      >
        <Typeset {text} />
      </p>{/each}
    {#each frames.value ?? [] as frame (frame.tick)}
      <HandoutBlock
        {frame}
        {isWorksheet}
        notes={lab.session.notes.filter(({ arrival }) => arrival === frame.position.arrival)}
      />
    {/each}
  </div>
</Workbench>

<style>
  /* As wide on screen as on A4 or Letter, so that figures need not be drawn again to print. */
  .sheet {
    width: 48rem;
    margin: auto;
    padding-block: 1rem;
  }

  .sheet :global(p.note) {
    margin-top: 0.4rem;
    padding-left: 0.6rem;
    border-left: 3px solid var(--gold);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
