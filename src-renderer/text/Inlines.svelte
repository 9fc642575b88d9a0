<script lang="ts">
  import type { Inline } from '../../shared/lessons/lesson.ts';
  import { term } from '../terms/term.ts';
  import Cited from './Cited.svelte';
  import Inlines from './Inlines.svelte';
  import Tex from './Tex.svelte';

  const { inlines }: { inlines: Inline[] } = $props();
</script>

{#each inlines as inline (inline)}
  {#if inline.kind === 'term'}
    <span {...term(inline.name, inline.vertex)}><Inlines inlines={inline.children} /></span>
  {:else if 'children' in inline}
    <svelte:element this={inline.kind}><Inlines inlines={inline.children} /></svelte:element>
  {:else if inline.kind === 'math'}
    <Tex tex={inline.text} />
  {:else if inline.kind === 'code'}
    <code>{inline.text}</code>
  {:else if inline.kind === 'value'}
    <span class="value">{inline.text}</span>
  {:else}
    <Cited text={inline.text} />
  {/if}
{/each}

<style>
  .value {
    font-weight: 560;
  }
</style>
