<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { type Algorithm, hasShares, TRAITS } from '../../shared/algorithms.ts';
  import { whyLost } from '../../shared/loss-words.ts';
  import { exact, num } from '../../shared/numbers.ts';
  import type { Cause, MatchingSort } from '../../shared/overview.ts';
  import type { Phase } from '../../shared/position.ts';
  import type { Holding } from '../../shared/run-reader.ts';
  import { grouped } from '../../shared/words.ts';
  import { hueOf } from '../figure/hue.ts';
  import { ask } from '../state/ask.ts';
  import { canEdit } from '../state/bridge.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { overview, showStep } from '../state/overview.svelte.ts';
  import { mark } from '../state/pointer.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import Pager from '../widgets/Pager.svelte';

  const { rival }: { rival?: Algorithm } = $props();

  const ROWS = 25;
  const DECIDED_AT: Record<Cause, Phase> = {
    'no-share': 'water-fill',
    'not-drawn': 'sample',
    'not-picked': 'tournament',
  };

  const choices = overview.choices();
  const { settings, pinned } = $derived(lab.frame);
  const sort = $derived(choices.sort === 'rival' && !rival ? 'loss' : choices.sort);
  const page = new Query(
    () =>
      ask('matchingPage', {
        rival,
        sort,
        isDescending: choices.isDescending,
        pinned,
        first: choices.firstRow,
        rows: ROWS,
      }),
    () => overview.version,
  );
  const headings: [MatchingSort, string][] = $derived([
    ['vertex', 'Vertex'],
    ['optimal', 'Optimal'],
    ['held', rival ? TRAITS[settings.algorithm].name : 'Holds'],
    ['loss', 'Loss'],
    ...(rival ? [['rival', TRAITS[rival].name] satisfies [MatchingSort, string]] : []),
  ]);

  function sortBy(key: MatchingSort): void {
    choices.isDescending = key === sort ? !choices.isDescending : key !== 'vertex';
    choices.sort = key;
    choices.firstRow = 0;
  }

  let scroller = $state<HTMLElement>();
  $effect(() => (page.value ? scroller?.scrollTo(0, 0) : undefined));
</script>

{#snippet edge(holding: Holding | null)}
  {#if holding}
    {@const { label, arrival, weight } = holding}
    <td
      class="text clipped"
      data-tip="{label}, arrival {grouped(arrival + 1)}, weight {exact(weight)}"
    >
      {num(weight)} <span class="small muted partner">from {label}</span>
    </td>
  {:else}<td class="text muted">none</td>{/if}
{/snippet}

<div class="row">
  <h3 class="grow" id="matching-heading">Vertex by vertex</h3>
  {#if canEdit}
    <button class="link small" onclick={() => lab.command('exportFile', { kind: 'matching.csv' })}>
      Matching as CSV
    </button>
  {/if}
</div>
<div class="scroller" bind:this={scroller} aria-busy={page.isOutdated}>
  <table class="data" class:compared={rival} aria-labelledby="matching-heading">
    <thead>
      <tr>
        {#each headings as [key, name] (key)}
          {@const direction = choices.isDescending ? 'descending' : 'ascending'}
          <th
            scope="col"
            class={key === 'loss' ? 'loss' : 'text'}
            aria-sort={key === sort ? direction : undefined}
          >
            <button class="quiet" onclick={() => sortBy(key)}>
              {name}{#if key === sort}<span aria-hidden="true">
                  {choices.isDescending ? '↓' : '↑'}
                </span>{/if}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    {#each page.value ? [...page.value.pinned, ...page.value.rows] : [] as row (row.vertex)}
      {@const { vertex, label, optimal, loss, miss } = row}
      <tbody {...mark({ vertex })}>
        <tr>
          <th scope="row" class="clipped" style:color={hueOf(vertex)} data-tip={label}>
            {#if pinned.includes(vertex)}<Pin size="0.9em" aria-label="Pinned" />{/if}
            {label}
          </th>
          {@render edge(optimal)}
          {@render edge(row.held)}
          <td class:bad={loss > 0} class:good={loss < 0} data-tip={exact(loss)}>{num(loss)}</td>
          {#if rival}{@render edge(row.rivalHeld)}{/if}
        </tr>
        {#if miss && optimal}
          {@const phase = hasShares(settings) ? DECIDED_AT[miss.cause] : 'match'}
          <tr>
            <td class="small muted why" colspan={headings.length}>
              {whyLost(row, settings.algorithm)}
              <button
                class="link"
                aria-label="See the step at which {label} missed {optimal.label}"
                onclick={() => showStep({ arrival: optimal.arrival, phase }, vertex)}
              >
                See the step
              </button>
            </td>
          </tr>
        {/if}
      </tbody>
    {/each}
  </table>
</div>
{#if page.value}
  {@const { first, rows, total } = page.value}
  <Pager
    name="vertices"
    {first}
    shown={rows.length}
    {total}
    onmove={(next) => (choices.firstRow = next)}
  />
{/if}

<style>
  .scroller {
    flex: 1;
    min-height: 8rem;
    margin-top: -0.4rem;
    overflow-y: auto;
  }

  table {
    table-layout: fixed;
  }

  table.data :is(th, td) {
    padding-inline: 0.3rem;
    border: 0;
  }

  thead th {
    position: sticky;
    top: 0;
    background: var(--panel);
  }

  thead th:first-child {
    width: 29%;
  }

  /* With three matchings in a narrow table, the tooltip names the arrival. */
  @media (max-width: 1400px) {
    .compared .partner {
      display: none;
    }
  }

  th.loss {
    width: 4rem;
  }

  th button.quiet {
    gap: 0.15rem;
    padding: 0;
  }

  tbody {
    border-top: 1px solid var(--line);
  }

  tbody[data-lit] {
    background: var(--well);
  }

  tbody th,
  .bad {
    font-weight: 620;
  }

  table.data .loss + .text,
  table.data td:not(.text) + .text {
    padding-left: 0.6rem;
  }

  table.data .why {
    padding-top: 0;
    overflow-wrap: anywhere;
  }
</style>
