<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Component } from 'svelte';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import type { MapOrder, MapWindow } from '../../shared/frames/overview.ts';
  import type { RivalChoice } from '../../shared/requests/overview-requests.ts';
  import { grouped } from '../../shared/run/words.ts';
  import Figure from '../figure/Figure.svelte';
  import Key, { type KeyEntry } from '../figure/Key.svelte';
  import { ask } from '../host/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { type MapMark, overview } from '../state/overview.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { resolution } from './map-layout.ts';
  import MapDrawing from './MapDrawing.svelte';
  import { closer, shifted } from './zoom.ts';

  const { rival, parting }: { rival: RivalChoice; parting?: number } = $props();

  /** Up to this many vertices stand in the order of their lanes. */
  const FEW_VERTICES = 12;
  /** In more cells than this, each of several vertices, every mark would be nearly everywhere. */
  const FEW_CELLS = 150;

  const choices = overview.choices();
  const { counts, steps, position } = $derived(lab.frame);
  const order = $derived(choices.order ?? (counts.offline <= FEW_VERTICES ? 'instance' : 'loss'));
  const pinned = $derived(lab.frame.pinned);

  let rows = $state(0);
  let columns = $state(0);
  const query = new Query(
    () =>
      rows === 0
        ? null
        : ask('runMap', { window: choices.window, order, pinned, rows, columns, ...rival }),
    () => overview.version,
  );
  const map = $derived(query.value);
  const window: MapWindow = $derived(
    map?.window ?? { from: 0, to: steps, top: 0, bottom: counts.offline },
  );
  const hasAllRows = $derived(window.bottom - window.top === counts.offline);
  const hasBands = $derived(map?.rows.some(({ vertices }) => vertices > 1) ?? false);
  const isCoarse = $derived(hasBands || map?.columns.at(0)?.label === null);

  const isCrowded = $derived(hasBands && (map?.panels[0].cells.length ?? 0) > FEW_CELLS);
  const shows = (mark: MapMark): boolean => choices.marks[mark] ?? !isCrowded;

  // Without shares, no lighter edge is ever taken.
  const lighterNames = $derived([
    ...new Set(map?.panels.flatMap((one) => (hasShares(one.settings) ? [one.lighterName] : []))),
  ]);
  const toggle = (mark: MapMark): KeyEntry['toggle'] => ({
    isOn: shows(mark),
    set: (isOn) => (choices.marks[mark] = isOn),
  });
  const key: KeyEntry[] = $derived([
    {
      sign: 'dot',
      color: 'var(--bad)',
      words: 'value lost',
      tip: 'The vertex missed this edge of the optimal matching, and ends with less. The area is the loss.',
    },
    {
      sign: 'tint',
      words: 'share',
      tip: 'The darker, the larger the share. A large cell gives weight · share.',
    },
    { sign: 'star', words: 'won', tip: 'The vertex won the arrival', toggle: toggle('wins') },
    {
      sign: 'cross',
      words: 'disposal',
      tip: 'The winner already held an edge, and disposes of the lighter of the two',
      toggle: toggle('disposals'),
    },
    {
      sign: 'wedge',
      color: 'var(--warn)',
      words: lighterNames.join(' or '),
      tip: 'A share of a lighter edge, after a share of a heavier one',
      toggle: toggle('resets'),
    },
    {
      sign: 'ring',
      words: 'optimal',
      tip: 'An edge of the optimal matching',
      toggle: toggle('optimal'),
    },
  ]);

  function zoomIn(): void {
    const { from, to } = window;
    const isInSight = position.arrival >= from && position.arrival < to;
    choices.zoomTo(closer(window, isInSight ? position.arrival + 0.5 : (from + to) / 2));
  }

  const pan = (direction: 1 | -1) => (): void => choices.panTo(shifted(window, direction, steps));

  function reorder(next: MapOrder): void {
    choices.order = next;
    if (!hasAllRows) showAllRows();
  }

  const showAllRows = (): void => choices.panTo({ ...window, top: 0, bottom: counts.offline });
</script>

{#snippet tool(label: string, Icon: Component<{ size: string }>, isOn: boolean, act: () => void)}
  <button class="quiet" aria-label={label} data-tip={label} disabled={!isOn} onclick={act}>
    <Icon size="1.25em" />
  </button>
{/snippet}

<section aria-label="Where value was lost" aria-busy={query.isOutdated}>
  <div class="row small tools">
    <div class="row tight">
      {@render tool('Zoom out', ZoomOut, choices.window !== undefined, () => choices.zoomOut())}
      {@render tool('Zoom in', ZoomIn, window.to - window.from > 1, zoomIn)}
      {@render tool('Earlier arrivals', ChevronLeft, window.from > 0, pan(-1))}
      {@render tool('Later arrivals', ChevronRight, window.to < steps, pan(1))}
    </div>
    <span role="status">
      {#if !choices.window}
        <span class="muted">
          {isCoarse ? 'Click or drag to zoom in.' : 'Click a cell to open its step.'}
        </span>
      {:else if window.to - window.from === 1}
        Arrival {grouped(window.to)} of {grouped(steps)}
      {:else}
        Arrivals {grouped(window.from + 1)} to {grouped(window.to)} of {grouped(steps)}
      {/if}
    </span>
    {#if !hasAllRows}<button class="link" onclick={showAllRows}>All vertices</button>{/if}
    {#if choices.window}<button class="link" onclick={() => choices.showAll()}>
        Whole run
      </button>{/if}
    <label class="order">
      <span class="for-readers">Order of the rows</span>
      <select bind:value={() => order, reorder}>
        <option value="loss">Largest loss first</option>
        <option value="instance">In the instance’s order</option>
      </select>
    </label>
  </div>
  <div class="drawing">
    <Figure title="Vertices against time" id="main" enlargedHeight={560}>
      {#snippet children(width, height)}
        <MapDrawing
          {map}
          {parting}
          {width}
          {height}
          {shows}
          onsize={(...size) => ({ rows, columns } = resolution(...size, rival.rival ? 2 : 1))}
        />
      {/snippet}
    </Figure>
  </div>
  <Key entries={key.filter(({ words }) => words !== '')} />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
    padding: 0.4rem 0.9rem 0.6rem;
  }

  .tools {
    flex-wrap: wrap;
    gap: 0.2rem 0.9rem;
  }

  .tight {
    gap: 0;
  }

  .order {
    margin-left: auto;
  }

  .drawing {
    flex: 1;
    min-height: 0;
  }

  @media (max-width: 860px) {
    .drawing {
      flex: none;
      height: 30rem;
    }
  }
</style>
