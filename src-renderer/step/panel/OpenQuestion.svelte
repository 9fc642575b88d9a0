<script lang="ts">
  import { answer } from '../../state/answer.svelte.ts';
</script>

{#if answer.question}
  <div class="row" role="status">
    <strong class="grow">{answer.question.text}</strong>
    <button class="primary" onclick={() => answer.reveal()}>Reveal</button>
  </div>
{/if}

<style>
  div {
    padding: 0.7rem 0.9rem;
    border: 2px solid var(--gold);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }
</style>
