<script lang="ts">
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { pointer } from '../state/pointer.svelte.ts';

  /** A dialog is above the whole page, so it draws its own. */
  const { isInDialog = false }: { isInDialog?: boolean } = $props();

  const GAP = 14;

  let width = $state(0);
  let height = $state(0);
</script>

{#if pointer.tip?.isInDialog === isInDialog}
  {@const { text, x, y } = pointer.tip}
  {@const fitsBelow = y + GAP + height < (innerHeight.current ?? 0)}
  <div
    role="tooltip"
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    style:left="{Math.max(4, Math.min(x + GAP, (innerWidth.current ?? 0) - width - 4))}px"
    style:top="{fitsBelow ? y + GAP : y - GAP - height}px"
  >
    {text}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 50;
    width: max-content;
    max-width: 26rem;
    padding: 0.35rem 0.6rem;
    border-radius: 6px;
    background: var(--ink);
    color: var(--paper);
    font-size: 0.86rem;
    overflow-wrap: anywhere;
    white-space: pre-line;
    pointer-events: none;
  }
</style>
