<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { ask } from '../host/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { notices } from '../host/notices.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';

  /** The Step view uses every corner, so there they take a row of their own, unless something lies over it. */
  const isDocked = $derived(ui.view === 'step' && !ui.dialog && !ui.enlarged && !lab.progress);
  const count = $derived(notices.shown.length + (lab.progress ? 1 : 0));

  /** As a popover it joins the top layer, so an open dialog does not cover it. */
  function raise(element: HTMLElement): () => void {
    if (count > 0 && !isDocked) element.showPopover();
    return () => {
      if (element.matches(':popover-open')) element.hidePopover();
    };
  }
</script>

<aside popover={isDocked ? undefined : 'manual'} aria-label="Messages" {@attach raise}>
  {#each notices.shown as notice (notice.text)}
    <div class="row floating" class:error={notice.kind === 'error'}>
      <p class="grow" role={notice.kind === 'error' ? 'alert' : 'status'}>{notice.text}</p>
      <button class="quiet" aria-label="Dismiss" onclick={() => notices.dismiss(notice)}>
        <X size="1.1em" />
      </button>
    </div>
  {/each}
  {#if lab.progress}
    {@const { label, fraction } = lab.progress}
    <div class="row floating">
      <p class="clipped">{label}…</p>
      <progress class="grow" aria-label={label} {...fraction === null ? {} : { value: fraction }}
      ></progress>
      <button onclick={() => ask('cancel', {})}>Cancel</button>
    </div>
  {/if}
</aside>

<style>
  aside:not([popover]) {
    grid-row: 2;
    max-height: 30vh;
    overflow-y: auto;
  }

  aside:not([popover]) div {
    margin: 0;
    padding-block: 0.1rem;
    border-top: 0;
    border-right: 0;
    border-radius: 0;
    background: var(--panel);
    box-shadow: none;
  }

  aside[popover] {
    inset: auto auto 6.2rem 0;
    width: 38rem;
    padding: 0 1rem;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }

  div {
    margin-top: 0.5rem;
    padding-left: 0.9rem;
    overflow-wrap: anywhere;
  }

  .error {
    border-left: 4px solid var(--bad);
  }

  progress {
    accent-color: var(--accent);
  }
</style>
