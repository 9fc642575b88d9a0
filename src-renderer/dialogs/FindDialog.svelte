<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { type Found, MOST_PINS } from '../../shared/frames/overview.ts';
  import { grouped, quoted, shortened } from '../../shared/run/words.ts';
  import { hueOf } from '../terms/hue.ts';
  import { centred } from '../overview/zoom.ts';
  import { ask } from '../host/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { overview, pin, showStep, unpin } from '../state/overview.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';

  /** How many arrivals the map shows about the one that was found. */
  const NEARBY = 7;

  let text = $state('');
  let results: HTMLElement;
  const found = new Query(() => ask('search', { text }));
  const { lanes, pinned, steps, counts } = $derived(lab.frame);

  function chooseVertex(vertex: number): void {
    ui.closeDialog();
    void pin(vertex);
  }

  function chooseArrival(arrival: number): void {
    ui.closeDialog();
    if (ui.view !== 'overview' || arrival >= steps)
      return void showStep({ arrival, phase: 'arrive' });
    const stretch = centred(arrival + 0.5, NEARBY, { from: 0, to: steps });
    overview.choices().zoomTo({ ...stretch, top: 0, bottom: counts.offline });
  }

  /** Enter takes a whole name before a part of one, on whichever side it is. */
  async function takeBest(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await found.settled();
    const [vertex, arrival] = [found.value?.vertices, found.value?.arrivals].map((side) =>
      side?.matches.at(0),
    );
    const isWhole = (match?: { label: string }): boolean =>
      match?.label.toLowerCase() === text.trim().toLowerCase();
    if (vertex && (isWhole(vertex) || !isWhole(arrival))) chooseVertex(vertex.index);
    else if (arrival) chooseArrival(arrival.index);
  }

  function walk(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const stops = [...results.querySelectorAll<HTMLElement>('input, li button')];
    stops[stops.findIndex((stop) => stop === event.target) + by]?.focus();
  }
</script>

{#snippet side(title: string, { matches, total }: Found, isVertex: boolean)}
  <section aria-label={title}>
    <h3 class="small muted">
      {title}{total > matches.length ? `: ${matches.length} of ${grouped(total)}` : ''}
    </h3>
    <ul>
      {#each matches as { index, label } (index)}
        <li>
          <button
            class="quiet"
            onclick={() => (isVertex ? chooseVertex : chooseArrival)(index)}
            onkeydown={walk}
          >
            <b class="clipped grow" style:color={isVertex ? hueOf(index) : undefined}>{label}</b>
            <span class="small muted">{isVertex ? 'Pin' : `Go to #${grouped(index + 1)}`}</span>
          </button>
        </li>
      {:else}<li class="small muted">None has {quoted(text.trim())} in its name.</li>{/each}
    </ul>
  </section>
{/snippet}

<Dialog title="Find a vertex or an arrival" width={42} onclose={ui.closeDialog}>
  <div class="stack" bind:this={results}>
    <form class="stack" onsubmit={takeBest}>
      <input
        data-first
        aria-label="Name"
        placeholder="A name, or #12 for the twelfth arrival"
        maxlength="500"
        autocomplete="off"
        bind:value={text}
        onkeydown={walk}
      />
    </form>
    <div class="cards sides" aria-busy={found.isOutdated}>
      {#if found.value}
        {@render side('Offline vertices', found.value.vertices, true)}
        {@render side('Arrivals', found.value.arrivals, false)}
      {/if}
    </div>
  </div>
  <div class="row small wrap">
    <span class="muted">
      A pinned vertex keeps its lane, and its row in the map. Up to {MOST_PINS} can be pinned.
    </span>
    {#each lanes.filter(({ vertex }) => pinned.includes(vertex)) as { vertex, label } (vertex)}
      <button aria-label="Unpin {label}" onclick={() => unpin(vertex)}>
        <b style:color={hueOf(vertex)}>{shortened(label, 24)}</b>
        <X size="1em" />
      </button>
    {/each}
  </div>
</Dialog>

<style>
  .sides {
    column-gap: 2.2rem;
    min-height: 14.5rem;
  }

  section {
    min-width: 0;
  }

  ul {
    margin: 0.2rem 0 0;
    padding: 0;
    overflow-wrap: anywhere;
    list-style: none;
  }

  li button {
    width: 100%;
    text-align: left;
  }

  b {
    font-weight: 560;
  }
</style>
