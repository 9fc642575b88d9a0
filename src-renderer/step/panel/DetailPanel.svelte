<!--
@component
A band's or the ledger's details. They open beside the lanes, which stay in sight and alive.
-->
<script lang="ts">
  import { useLevel } from '../../state/level.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import PhaseFigure from '../figures/PhaseFigure.svelte';
  import LedgerHistory from '../ledger/LedgerHistory.svelte';
  import SlackTable from '../ledger/SlackTable.svelte';
  import BandTable from '../level/BandTable.svelte';

  /** In a lesson the panel lies under the lanes, and has its two halves side by side. */
  const { isWide = false }: { isWide?: boolean } = $props();

  const cursor = useLevel();
  const title = $derived(ui.detail === 'level' ? 'One level' : 'History and slack');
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
      <div class="half picture"><PhaseFigure {title} shows="level" /></div>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="half table" tabindex="0" role="region" aria-label="The band’s mixture">
        {#if cursor.place}<BandTable vertex={cursor.place.vertex} level={cursor.place.level} />{/if}
      </div>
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
    --tools-top: -2.2rem;

    position: relative;
    flex: 1.7;
  }

  section:not(.wide) .picture {
    --tools-right: 9.5rem;
  }

  .table {
    overflow: auto;
  }
</style>
