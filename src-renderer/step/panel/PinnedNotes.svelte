<script lang="ts">
  import { lab } from '../../state/lab.svelte.ts';
  import Typeset from '../../text/Typeset.svelte';

  const notes = $derived(lab.session.notes.filter(({ tick }) => tick === lab.frame.tick));
</script>

{#each notes as { phase, text } (phase)}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <p role="note" tabindex="0"><Typeset {text} /></p>
{/each}

<style>
  p {
    flex: none;
    max-height: 4.8rem;
    padding: 0.15rem 0.6rem;
    overflow-y: auto;
    border-left: 3px solid var(--gold);
    background: var(--paper);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
