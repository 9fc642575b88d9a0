<script lang="ts">
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { pointer } from '../screen/pointer.svelte.ts';
  import { STATEMENTS } from '../text/citations.ts';
  import Typeset from '../text/Typeset.svelte';

  /** A dialog is above the whole page, so it draws its own. */
  const { isInDialog = false }: { isInDialog?: boolean } = $props();

  const GAP = 14;

  let width = $state(0);
  let height = $state(0);
</script>

{#if pointer.tip?.isInDialog === isInDialog}
  {@const { source, text, x, y } = pointer.tip}
  {@const fitsBelow = y + GAP + height < (innerHeight.current ?? 0)}
  {@const statement = source === 'cites' ? STATEMENTS.get(text) : undefined}
  <div
    id="tooltip"
    class:statement
    role="tooltip"
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    style:left="{Math.max(4, Math.min(x + GAP, (innerWidth.current ?? 0) - width - 4))}px"
    style:top="{fitsBelow ? y + GAP : Math.max(4, y - GAP - height)}px"
  >
    {#if statement}
      <p><b>{text}</b> <span class="muted">{statement.title}</span></p>
      <Typeset text={statement.text} />
    {:else if source === 'note'}
      <p class="excerpt"><Typeset {text} /></p>
    {:else}
      {text}
    {/if}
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

  .statement {
    max-width: 28rem;
    padding: 0.6rem 0.9rem;
    border: 1px solid var(--rule);
    background: var(--paper);
    box-shadow: var(--shadow);
    color: var(--ink);
    font-size: 0.95rem;
  }

  .statement p {
    margin-bottom: 0.25rem;
  }

  b {
    margin-right: 0.3rem;
    font-weight: 620;
  }

  div :global(.katex-display) {
    margin: 0.4em 0;
  }

  .excerpt {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 6;
    line-clamp: 6;
  }
</style>
