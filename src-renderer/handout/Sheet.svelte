<!--
  @component
  What gets printed, under a row of tools that do not.
-->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { watchAsking } from '../host/ask.ts';
  import { handout, printHandout } from '../state/handout.svelte.ts';
  import { ui, type View } from '../screen/ui.svelte.ts';
  import Workbench from '../widgets/Workbench.svelte';

  const { back, options, children }: { back: View; options: Snippet; children: Snippet } = $props();

  /** One answer can draw a figure that then asks for its own numbers. */
  const QUIET_MS = 250;

  // Each figure fetches its own numbers, so the sheet is whole once nothing has been asked for a while.
  $effect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = watchAsking((isAsking) => {
      clearTimeout(timer);
      if (isAsking) untrack(() => (handout.isWhole = false));
      else timer = setTimeout(() => (handout.isWhole = true), QUIET_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
      handout.isWhole = false;
    };
  });
</script>

<Workbench>
  {#snippet tools()}
    <button onclick={() => (ui.view = back)}>‹ Back</button>
    {@render options()}
    {#if !handout.isWhole}<progress aria-label="Laying out"></progress>{/if}
    <button class="primary" disabled={!handout.isWhole} onclick={printHandout}>Print…</button>
  {/snippet}

  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sheet" tabindex="0" role="region" aria-label="The handout">
    {@render children()}
  </div>
</Workbench>

<style>
  /* As wide on screen as on A4 or Letter, so that figures need not be drawn again to print. */
  .sheet {
    width: 48rem;
    margin: auto;
    padding-block: 1rem;

    :global(:is(h2, h3)) {
      break-after: avoid;
    }

    :global(p.note) {
      margin-top: 0.4rem;
      padding-left: 0.6rem;
      border-left: 3px solid var(--gold);
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
  }
</style>
