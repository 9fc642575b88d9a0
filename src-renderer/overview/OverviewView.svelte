<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { runNames, whoseLosses } from '../../shared/frames/loss-words.ts';
  import type { RivalChoice } from '../../shared/requests/overview-requests.ts';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import { percent, total } from '../../shared/basics/numbers.ts';
  import { grouped, plural } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { canEdit } from '../host/bridge.ts';
  import { runCommand } from '../commands/commands.ts';
  import { hint } from '../commands/keys.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { hidesWinners, overview } from '../state/overview.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Caveat from '../widgets/Caveat.svelte';
  import Workbench from '../widgets/Workbench.svelte';
  import CompareWith from './CompareWith.svelte';
  import LossFigure from './LossFigure.svelte';
  import MapPane from './MapPane.svelte';
  import MatchingTable from './MatchingTable.svelte';
  import PartingNote from './PartingNote.svelte';

  const choices = overview.choices();
  const { settings, counts, steps } = $derived(lab.frame);
  // With no coins, an algorithm has no second run of its own.
  const wanted = $derived(
    choices.comparison.rival === settings.algorithm && !hasShares(settings)
      ? {}
      : choices.comparison,
  );

  /** The session's own run does not wait for the second one. */
  const own = new Query(
    () => ask('runLosses', {}),
    () => overview.version,
  );
  const both = new Query(
    () => (wanted.rival ? compare(wanted) : null),
    () => overview.version,
  );
  const compared = $derived(both.isOutdated ? null : both.value);
  const losses = $derived(compared ?? own.value);
  const names = $derived(runNames(losses?.accounts ?? []));
  /** The second run, once it is ready. */
  const rival = $derived(compared ? wanted : {});

  let comparisons = 0;
  let lastAnswered: RivalChoice = {};
  async function compare(choice: RivalChoice): ReturnType<typeof ask<'runLosses'>> {
    const comparison = ++comparisons;
    const answer = await ask('runLosses', choice);
    if (comparison !== comparisons) return answer;
    // If it was cancelled or refused, the one before it comes back.
    if (answer) lastAnswered = choice;
    else choices.comparison = choice === lastAnswered ? {} : lastAnswered;
    return answer;
  }

  function choose(choice: RivalChoice): void {
    choices.comparison = choice;
    if (choice.rival) return;
    lastAnswered = {};
    void ask('cancelComparison', {});
  }
</script>

<Workbench>
  {#snippet tools()}
    <h2 class="grow">
      {#if losses && losses.accounts[0].optimum > 0 && !hidesWinners()}
        {@const [{ value, optimum }] = losses.accounts}
        {names[0]} collects {total(value)} of a possible {total(optimum)}
        <span class="muted">
          ({percent(Math.min(1, value / optimum))})
        </span>{#if compared}{@const other = compared.accounts[1].value}, and {names[1]} collects
          {total(other)}
          <span class="muted">({percent(Math.min(1, other / optimum))})</span>{/if}
      {:else}The whole run{/if}
    </h2>
    {#if overview.progress}
      {@const { label, fraction } = overview.progress}
      <span class="small muted">{label}…</span>
      <progress aria-label={label} {...fraction === null ? {} : { value: fraction }}></progress>
      {#if both.isOutdated}<button class="small" onclick={() => choose({})}> Cancel </button>{/if}
    {/if}
    {#if canEdit}<CompareWith choice={wanted} onchoose={choose} />{/if}
    <button class="small" data-tip={hint('find')} onclick={() => runCommand('find')}>
      <Search size="1.1em" /> Find
    </button>
  {/snippet}

  {#if hidesWinners()}
    <p class="instead">
      The overview shows who won, and the coins are hidden.
      <button class="link" onclick={() => (ui.hidesCoins = false)}>Show the coins</button>
    </p>
  {:else if counts.edges === 0}
    <p class="instead">
      This instance has no edges, so there is nothing to win or lose.
      {#if canEdit}<button class="link" onclick={() => (ui.view = 'instance')}>
          Add some
        </button>{/if}
    </p>
  {:else}
    <div class="panes">
      <MapPane {rival} parting={compared?.parting?.arrival} />
      <section
        class="side"
        aria-label="Why value was lost"
        aria-busy={own.isOutdated || both.isOutdated}
      >
        {#if steps < counts.online}
          <p class="small bad">
            The run was cut short. This covers {grouped(steps)} of its
            {plural(counts.online, 'arrival')}, and their optimum.
            {#if canEdit}<button class="link" onclick={() => runCommand('end')}>
                Finish it
              </button>{/if}
          </p>
        {/if}
        {#if compared}
          {@const { guarantee } = compared.accounts[1]}
          <PartingNote {...compared} />
          {#if guarantee.failing.length > 0}
            <p class="small">{names[1]} has <Caveat {guarantee} /></p>
          {/if}
        {/if}
        {#if losses && losses.accounts[0].optimum > 0}
          <h3>Why vertices missed their optimal partner</h3>
          <LossFigure accounts={losses.accounts} />
          {#each losses.accounts.map(whoseLosses) as words, run (run)}
            {#if words}<p class="small">
                {#if compared}<b>{names[run]}:</b>{/if}
                {words}
              </p>{/if}
          {/each}
        {/if}
        <MatchingTable {rival} {names} />
      </section>
    </div>
  {/if}
</Workbench>

<style>
  h2 {
    flex-basis: 16rem;
  }

  /* Clear of the presenter's button. */
  :global(.presenting) h2 {
    padding-left: 1rem;
  }

  h2 .muted {
    font-weight: 400;
  }

  progress {
    width: 6rem;
    accent-color: var(--accent);
  }

  .instead {
    padding: 2rem 1rem;
    text-align: center;
  }

  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  .side {
    display: flex;
    flex-direction: column;
    gap: 0.55rem;
    padding: 0.7rem 1rem 0.4rem;
    overflow-y: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  @media (max-width: 860px) {
    .panes {
      display: block;
      height: auto;
    }

    .side {
      border: 0;
    }
  }
</style>
