<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, onclick, children }: { title: string; onclick: () => unknown; children: Snippet } =
    $props();
</script>

<button {onclick}>
  <b>{title}</b>
  <span class="small muted">{@render children()}</span>
</button>

<style>
  button {
    flex-direction: column;
    align-items: stretch;
    justify-content: start;
    gap: 0.1rem;
    padding: 0.6rem 0.8rem;
    border-radius: 8px;
    text-align: left;
    white-space: normal;
  }

  b {
    font-weight: 620;
  }
</style>
