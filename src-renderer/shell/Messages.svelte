<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { ask } from '../state/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';

  const count = $derived(notices.shown.length + (lab.progress ? 1 : 0));

  /** As a popover it joins the top layer, so an open dialog does not cover it. */
  function raise(element: HTMLElement): () => void {
    if (count > 0) element.showPopover();
    return () => {
      if (element.matches(':popover-open')) element.hidePopover();
    };
  }
</script>

<aside popover="manual" aria-label="Messages" {@attach raise}>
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
  aside {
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
