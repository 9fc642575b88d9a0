<!--
@component
Says what the marks of a figure stand for.
-->
<script lang="ts" module>
  import type { SignName } from './Sign.svelte';

  export interface KeyEntry {
    sign?: SignName;
    color?: string;
    words: string;
  }
</script>

<script lang="ts">
  import Sign from './Sign.svelte';

  const { entries }: { entries: KeyEntry[] } = $props();
</script>

<ul class="small muted" aria-label="Key">
  {#each entries as { sign, color = 'var(--ink)', words } (words)}
    <li>
      {#if sign}<Sign of={sign} {color} />{/if}
      {words}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.9rem;
    min-width: 0;
    margin: 0;
    padding: 0;
    list-style: none;
    white-space: nowrap;
  }
</style>
