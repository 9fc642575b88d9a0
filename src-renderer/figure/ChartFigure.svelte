<script lang="ts">
  import type { Chart } from './chart.ts';
  import Figure from './Figure.svelte';
  import LineChart from './LineChart.svelte';

  const { title, id, chart }: { title: string; id?: string; chart: Chart } = $props();
</script>

<Figure {title} {id}>
  {#snippet children(width, height)}<LineChart {...chart} {width} {height} />{/snippet}
</Figure>
