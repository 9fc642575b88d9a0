<!--
  @component
  Fills its box with an SVG drawn to that size.
-->
<script lang="ts">
  import Drawing from './Drawing.svelte';
  import FigureFrame, { type FigureProps } from './FigureFrame.svelte';

  const { children: marks, ...frame }: FigureProps = $props();
</script>

<FigureFrame {...frame}>
  {#snippet children(width, height)}
    <Drawing title={frame.title} {width} {height}>{@render marks(width, height)}</Drawing>
  {/snippet}
</FigureFrame>
