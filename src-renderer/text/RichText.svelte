<script lang="ts">
  import { hueOf } from '../terms/hue.ts';
  import { term } from '../terms/term.ts';
  import { mark } from '../screen/pointer.svelte.ts';
  import Cited from './Cited.svelte';
  import type { Rich } from './rich.ts';
  import Tex from './Tex.svelte';

  const { text }: { text: Rich } = $props();
</script>

{#each text as piece, index (index)}
  {#if piece.kind === 'tex'}
    <Tex tex={piece.tex} />
  {:else if piece.kind === 'term'}
    <span {...term(piece.name, piece.vertex)}>{piece.text}</span>
  {:else if piece.kind === 'vertex'}
    <b style:color={hueOf(piece.vertex)} {...mark({ vertex: piece.vertex })}>
      <bdi>{piece.text}</bdi>
    </b>
  {:else if piece.kind === 'text'}
    <Cited text={piece.text} />
  {:else}
    {piece.text}
  {/if}
{/each}

<style>
  b {
    font-weight: 620;
  }

  b[data-lit] {
    text-decoration: underline;
  }
</style>
