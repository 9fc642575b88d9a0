<!--
@component
A band's or the ledger's details. They open beside the lanes, which stay in sight and alive.
-->
<script lang="ts">
  import { useLevel } from '../../scene/level.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import NamedFigure from '../../drawings/registry/NamedFigure.svelte';
  import LedgerHistory from '../../drawings/ledger/LedgerHistory.svelte';
  import SlackTable from '../../drawings/ledger/SlackTable.svelte';
  import BandTable from '../../drawings/level/BandTable.svelte';

  /** In a lesson the panel lies under the lanes, and has its two halves side by side. */
  const { isWide = false }: { isWide?: boolean } = $props();

  const cursor = useLevel();
  const title = $derived(ui.detail === 'level' ? 'One level' : 'History and slack');
  let showsTable = $state(false);
</script>

<section aria-label={title} class:wide={isWide}>
  <div class="row">
    <h2 class="grow">{title}</h2>
    <button class="link small" onclick={() => (ui.detail = null)}>‹ Back to the phase</button>
  </div>
  <div class="halves">
    {#if ui.detail === 'ledger'}
      <div class="half"><LedgerHistory /></div>
      <div class="half"><SlackTable /></div>
    {:else}
      <div class="half picture"><NamedFigure name="level" isTitled={false} /></div>
      <details class="table" bind:open={showsTable}>
        <summary class="small">The band’s numbers</summary>
        {#if cursor.place && showsTable}<BandTable
            vertex={cursor.place.vertex}
            level={cursor.place.level}
          />{/if}
      </details>
    {/if}
  </div>
</section>

<style>
  section,
  .halves,
  .half {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
    min-height: 0;
  }

  .wide .halves {
    flex-direction: row;
    gap: 1.4rem;
  }

  /* The tools lie beside the title, clear of the figure and of the way back. */
  .picture {
    position: relative;
    flex: 1.7;
  }

  section:not(.wide) .picture {
    --tools-right: 9.5rem;
  }

  summary {
    color: var(--accent);
    cursor: pointer;
  }

  .table[open] {
    flex: 1;
    overflow: auto;
  }
</style>
