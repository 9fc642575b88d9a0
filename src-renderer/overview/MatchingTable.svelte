<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import { whoseLoss, whyLost } from '../../shared/frames/loss-words.ts';
  import { exact, num } from '../../shared/basics/numbers.ts';
  import type { Cause, MatchingSort } from '../../shared/frames/overview.ts';
  import type { Phase } from '../../shared/run/position.ts';
  import type { Holding } from '../../shared/run/run-reader.ts';
  import type { RivalChoice } from '../../shared/requests/overview-requests.ts';
  import { grouped } from '../../shared/run/words.ts';
  import { hueOf } from '../terms/hue.ts';
  import Table, { type Column } from '../figure/Table.svelte';
  import { ask } from '../host/ask.ts';
  import { canEdit } from '../host/bridge.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { overview, showStep } from '../state/overview.svelte.ts';
  import { mark } from '../screen/pointer.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import Pager from '../widgets/Pager.svelte';

  const { rival, names }: { rival: RivalChoice; names: string[] } = $props();

  const ROWS = 25;
  const DECIDED_AT: Record<Cause, Phase> = {
    'no-share': 'water-fill',
    'not-drawn': 'sample',
    'not-picked': 'tournament',
  };

  const choices = overview.choices();
  const { settings, pinned } = $derived(lab.frame);
  const isCompared = $derived(rival.rival !== undefined);
  const sort = $derived(choices.sort === 'rival' && !isCompared ? 'loss' : choices.sort);
  const page = new Query(
    () =>
      ask('matchingPage', {
        ...rival,
        sort,
        isDescending: choices.isDescending,
        pinned,
        first: choices.firstRow,
        rows: ROWS,
      }),
    () => overview.version,
  );
  const rows = $derived(page.value ? [...page.value.pinned, ...page.value.rows] : []);
  const direction = $derived(choices.isDescending ? 'descending' : 'ascending');
  const column = (key: MatchingSort, name: string, width?: string): Column => ({
    name,
    width,
    class: key === 'loss' ? undefined : 'text',
    sorted: key === sort ? direction : undefined,
    onsort: () => sortBy(key),
  });
  const [own, other] = $derived(names);
  // With two runs, each heading says whose number it is, and of what.
  const columns = $derived(
    isCompared
      ? [
          column('vertex', 'Vertex', '19%'),
          column('optimal', 'Optimal'),
          column('held', `${own} holds`),
          column('rival', `${other} holds`),
          column('loss', `${own} loses`),
        ]
      : [
          column('vertex', 'Vertex', '29%'),
          column('optimal', 'Optimal'),
          column('held', 'Holds'),
          column('loss', 'Loss', '4rem'),
        ],
  );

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
  <h3 class="grow">Vertex by vertex</h3>
  {#if canEdit}
    <button class="link small" onclick={() => lab.command('exportFile', { kind: 'matching.csv' })}>
      Matching as CSV
    </button>
  {/if}
</div>
<div class="scroller" class:compared={isCompared} bind:this={scroller} aria-busy={page.isOutdated}>
  <Table label="Vertex by vertex" {columns} {rows} key={({ vertex }) => vertex} isTight isFixed>
    {#snippet row(one)}
      {@const { vertex, label, optimal, loss, miss } = one}
      <tr class:explained={miss && optimal} {...mark({ vertex })}>
        <th scope="row" class="clipped" style:color={hueOf(vertex)} data-tip={label}>
          {#if pinned.includes(vertex)}<Pin size="0.9em" aria-label="Pinned" />{/if}
          {label}
        </th>
        {@render edge(optimal)}
        {@render edge(one.held)}
        {#if isCompared}{@render edge(one.rivalHeld)}{/if}
        <td class:bad={loss > 0} class:good={loss < 0} data-tip={exact(loss)}>{num(loss)}</td>
      </tr>
      {#if miss && optimal}
        {@const phase = hasShares(settings) ? DECIDED_AT[miss.cause] : 'match'}
        <tr {...mark({ vertex })}>
          <td class="small muted why" colspan={columns.length}>
            {whyLost(one, settings.algorithm)}
            {#if hasShares(settings)}{whoseLoss(one)}{/if}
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
    {/snippet}
  </Table>
</div>
{#if page.value}
  {@const { first, total } = page.value}
  <Pager
    name="vertices"
    {first}
    shown={page.value.rows.length}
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

  .scroller :global(thead th) {
    position: sticky;
    top: 0;
    background: var(--panel);
    vertical-align: bottom;
  }

  /* With three matchings in a narrow table, the tooltip names the arrival. */
  @media (max-width: 1400px) {
    .compared .partner {
      display: none;
    }

    .compared :global(thead) {
      font-size: 0.8rem;
    }
  }

  th,
  .bad {
    font-weight: 620;
  }

  .explained > * {
    border: 0;
  }

  .why {
    padding-top: 0;
    overflow-wrap: anywhere;
  }
</style>
