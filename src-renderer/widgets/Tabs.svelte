<script lang="ts" generics="Key extends string">
  let {
    tabs,
    chosen = $bindable(),
    label,
  }: { tabs: Record<Key, string>; chosen: Key; label: string } = $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.keys(tabs) as Key[] as key (key)}
    <button class="quiet" aria-pressed={chosen === key} onclick={() => (chosen = key)}>
      {tabs[key]}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 0.2rem;
  }

  button.quiet {
    padding-inline: 0.8rem;
    border-radius: 1rem;
  }
</style>
