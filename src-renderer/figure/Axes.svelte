<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import Axis from './Axis.svelte';

  interface Props {
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    xTicks?: number[];
    yTicks?: number[];
    hasGrid?: boolean;
  }

  const { x, y, xTicks = x.ticks(5), yTicks = y.ticks(4), hasGrid = true }: Props = $props();

  const [left, right] = $derived(x.range());
</script>

<Axis scale={y} side="left" at={left} ticks={yTicks} gridTo={hasGrid ? right : undefined} />
<Axis scale={x} side="bottom" at={y.range()[0]} ticks={xTicks} />
