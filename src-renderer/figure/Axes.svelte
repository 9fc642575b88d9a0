<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import { num } from '../../shared/numbers.ts';

  interface Props {
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    xTicks?: number[];
    yTicks?: number[];
  }

  const { x, y, xTicks = x.ticks(5), yTicks = y.ticks(4) }: Props = $props();

  const [left, right] = $derived(x.range());
  const [bottom, top] = $derived(y.range());
</script>

<g aria-hidden="true">
  {#each yTicks as tick (tick)}
    <line class="grid" x1={left} x2={right} y1={y(tick)} y2={y(tick)} />
    <text class="tick end" x={left - 6} y={y(tick)}>{num(tick, 5)}</text>
  {/each}
  {#each xTicks as tick (tick)}
    <text class="tick middle" x={x(tick)} y={bottom + 11}>{num(tick, 5)}</text>
  {/each}
  <path class="axis" d="M{left},{top}V{bottom}H{right}" />
</g>
