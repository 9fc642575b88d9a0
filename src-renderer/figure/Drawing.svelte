<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width: number;
    height: number;
    children: Snippet;
  }

  const { title, width, height, children }: Props = $props();
</script>

<svg class="figure" viewBox="0 0 {width} {height}" role="group" aria-label={title}>
  {@render children()}
</svg>

<style>
  /* Not 100%: Chromium would then set all its text again whenever anything around it is laid out. */
  svg {
    width: var(--box-width);
    height: var(--box-height);
    overflow: visible;
  }

  /* No script measures the box on paper. */
  @media print {
    svg {
      position: absolute;
      width: 100%;
      height: 100%;
    }
  }
</style>
