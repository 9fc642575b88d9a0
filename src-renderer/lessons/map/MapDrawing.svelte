<script lang="ts">
  import type { ClaimName } from '../../../shared/lessons/claims.ts';
  import ClaimBox from './ClaimBox.svelte';
  import type { Layout } from './layout.ts';

  const { layout, here }: { layout: Layout; here: ClaimName | null } = $props();

  let pointed = $state<ClaimName | null>(null);
  const lit = $derived(pointed ?? here);
</script>

{#each layout.links as { from, to, path } (`${from} ${to}`)}
  <path class:lit={lit === from || lit === to} d={path} />
{/each}
{#each layout.boxes as box (box.name)}
  <ClaimBox
    {box}
    isHere={box.name === here}
    onpoint={(isOn) => (pointed = isOn ? box.name : null)}
  />
{/each}

<style>
  path {
    stroke: var(--rule);
    stroke-width: 1.3;
  }

  .lit {
    stroke: var(--accent);
    stroke-width: 2.2;
  }
</style>
