<!--
  @component
  Fills its box with an SVG drawn to that size. Its units grow with the page's type.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    children: Snippet<[width: number, height: number]>;
  }

  const { title, children }: Props = $props();

  const BASE_REM = 14;

  let boxWidth = $state(0);
  let boxHeight = $state(0);
  let tenRem = $state(10 * BASE_REM);
  const scale = $derived(tenRem / 10 / BASE_REM);
</script>

<figure bind:clientWidth={boxWidth} bind:clientHeight={boxHeight}>
  <span class="ruler" bind:clientWidth={tenRem}></span>
  {#if boxWidth > 0 && boxHeight > 0}
    {@const [width, height] = [boxWidth / scale, boxHeight / scale]}
    <svg class="figure" viewBox="0 0 {width} {height}" role="group" aria-label={title}>
      {@render children(width, height)}
    </svg>
  {/if}
</figure>

<style>
  figure {
    position: relative;
    width: 100%;
    height: 100%;
  }

  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .ruler {
    position: absolute;
    width: 10rem;
  }
</style>
