<!--
  @component
  Plain text in which $formulas$ are typeset. Nothing else in it is markup, so it can be a user's.
-->
<script lang="ts">
  import { splitAtFormulas } from './formulas.ts';
  import Tex from './Tex.svelte';

  const { text }: { text: string } = $props();
</script>

{#each splitAtFormulas(text) as passage, index (index)}
  {#if passage.kind === 'text'}
    {passage.text}
  {:else}
    <Tex tex={passage.text} display={passage.kind === 'display'} />
  {/if}
{/each}
