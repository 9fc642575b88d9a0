<script lang="ts">
  import type { Block } from '../../shared/lessons/lesson.ts';
  import Inlines from './Inlines.svelte';
  import Prose from './Prose.svelte';
  import Tex from './Tex.svelte';

  const { blocks }: { blocks: Block[] } = $props();

  /** A formula cannot wrap, so one that is too wide is set smaller. */
  function shrinkToFit(box: HTMLElement): () => void {
    const fit = (): void => {
      box.style.fontSize = '';
      if (box.scrollWidth > box.clientWidth)
        box.style.fontSize = `${Math.max(0.6, (0.98 * box.clientWidth) / box.scrollWidth)}em`;
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(box);
    void document.fonts.ready.then(fit);
    return () => observer.disconnect();
  }
</script>

{#each blocks as block (block)}
  {#if block.kind === 'paragraph'}
    <p><Inlines inlines={block.inlines} /></p>
  {:else if block.kind === 'formula'}
    <div class="formula" {@attach shrinkToFit}><Tex tex={block.tex} display /></div>
  {:else if block.kind === 'quote'}
    <blockquote><Prose blocks={block.blocks} /></blockquote>
  {:else}
    <svelte:element this={block.ordered ? 'ol' : 'ul'}>
      {#each block.items as item (item)}<li><Prose blocks={item} /></li>{/each}
    </svelte:element>
  {/if}
{/each}

<style>
  p,
  .formula,
  blockquote {
    margin: 0.55em 0;
    overflow-wrap: anywhere;
  }

  .formula :global(.katex-display) {
    margin: 0;
  }

  blockquote {
    padding-left: 0.8em;
    border-left: 3px solid var(--line);
  }
</style>
