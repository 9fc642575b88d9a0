<!--
@component
A figure under its title, as a lesson shows one that is not of the run.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Go beside the title. */
    choices?: Snippet;
    children: Snippet;
  }

  const { title, choices, children }: Props = $props();
</script>

<section class="stack" data-part="figure" aria-label={title}>
  <div class="row wrap">
    <h3 class="grow">{title}</h3>
    {@render choices?.()}
  </div>
  <div class="picture" class:has-tools-above={!choices}>{@render children()}</div>
</section>

<style>
  section {
    gap: 0.5rem;
    min-width: 0;
    height: 100%;
    padding: 0.4rem;
  }

  h3 {
    min-width: fit-content;
  }

  .picture {
    flex: 1;
    min-height: 12rem;
  }

  /* Clear of the figure's corner, where the title's line has room for them. */
  .has-tools-above {
    --tools-top: -2.2rem;
  }
</style>
