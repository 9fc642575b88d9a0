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
    tip?: string;
    /** A tick box that shows and hides these marks. */
    toggle?: { isOn: boolean; set: (isOn: boolean) => void };
  }
</script>

<script lang="ts">
  import Sign from './Sign.svelte';

  const { entries }: { entries: KeyEntry[] } = $props();
</script>

<ul class="small muted" aria-label="Key">
  {#each entries as { sign, color = 'var(--ink)', words, tip, toggle } (words)}
    <li data-tip={tip}>
      <svelte:element this={toggle ? 'label' : 'span'}>
        {#if toggle}<input type="checkbox" bind:checked={() => toggle.isOn, toggle.set} />{/if}
        {#if sign}<Sign of={sign} {color} />{/if}
        {words}
      </svelte:element>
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

  label {
    display: inline;
  }

  input {
    margin-block: 0;
    vertical-align: -0.15em;
  }
</style>
