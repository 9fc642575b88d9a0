<!--
  @component
  What gets printed, under a row of tools that do not.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ui, type View } from '../state/ui.svelte.ts';
  import Workbench from '../widgets/Workbench.svelte';

  const { back, options, children }: { back: View; options: Snippet; children: Snippet } = $props();

  let isReady = $state(false);

  /** Each figure fetches its own numbers, and shows a progress bar until it has them. */
  function watch(sheet: HTMLElement): () => void {
    const check = (): void => void (isReady = !sheet.querySelector('progress'));
    const observer = new MutationObserver(check);
    observer.observe(sheet, { childList: true, subtree: true });
    check();
    return () => observer.disconnect();
  }
</script>

<Workbench>
  {#snippet tools()}
    <button onclick={() => (ui.view = back)}>‹ Back</button>
    {@render options()}
    <button class="primary" disabled={!isReady} onclick={() => print()}>Print…</button>
  {/snippet}

  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sheet" tabindex="0" role="region" aria-label="The handout" {@attach watch}>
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
