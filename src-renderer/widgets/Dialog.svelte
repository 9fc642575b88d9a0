<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { dialogElements } from '../screen/open-dialog.ts';
  import Tooltip from './Tooltip.svelte';

  interface Props {
    title: string;
    /** In rem. */
    width?: number;
    onclose: () => void;
    children: Snippet;
  }

  const { title, width = 40, onclose, children }: Props = $props();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialogElements.add(dialog);
    dialog.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => {
      dialogElements.delete(dialog);
      if (opener instanceof HTMLElement || opener instanceof SVGElement)
        queueMicrotask(() => opener.focus());
    };
  }
</script>

<dialog
  {@attach show}
  aria-label={title}
  style:width="{width}rem"
  {onclose}
  onpointerdown={({ target, currentTarget }) => target === currentTarget && onclose()}
>
  <div class="stack sheet">
    <div class="row">
      <h2 class="grow clipped">{title}</h2>
      <button class="quiet" aria-label="Close" onclick={onclose}><X size="1.2em" /></button>
    </div>
    {@render children()}
  </div>
  <Tooltip isInDialog />
</dialog>

<style>
  dialog {
    max-width: 94vw;
    max-height: 92vh;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--paper);
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog::backdrop {
    background: rgb(15 18 24 / 0.45);
  }

  .sheet {
    padding: 1rem 1.4rem 1.4rem;
  }
</style>
