<!--
  @component
  The water level. It can be dragged, or moved with ↑ and ↓, and springs back when it is let go.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import { num } from '../../../shared/basics/numbers.ts';
  import Handle from '../../figure/Handle.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { term } from '../../terms/term.ts';

  interface Props {
    y: ScaleLinear<number, number>;
    left: number;
    right: number;
    level: number;
    /** Where the reader holds it. The level shown is the nearest that the pour has. */
    held: number | null;
    isTrial: boolean;
    onmove: (level: number | null) => void;
  }

  const { y, left, right, level, held, isTrial, onmove }: Props = $props();

  const highest = $derived(y.domain()[1]);
  const moveTo = (wanted: number): void => onmove(Math.max(0, Math.min(highest, wanted)));
</script>

<g data-part="level" {...term('beta')}>
  <line class="curve" x1={left} x2={right} y1={y(level)} y2={y(level)} />
  <Handle
    label="Water level"
    value={level}
    scale={y}
    movesUp
    ondrag={moveTo}
    onnudge={(direction) => moveTo((held ?? level) + (direction * highest) / 40)}
    onrelease={() => onmove(null)}
  >
    <rect class="halo" x={left} y={y(level) - 8} width={right - left} height="16" />
    <rect class="grip" x={right - 22} y={y(level) - 3.5} width="20" height="7" rx="3.5" />
  </Handle>
  <Formula
    class="hue"
    x={right + 5}
    y={y(level)}
    text="{isTrial ? 'level' : '$β$ ='} {num(level)}"
  />
</g>

<style>
  .grip {
    fill: var(--paper);
    stroke: var(--ink);
    stroke-width: 1.4;
  }
</style>
