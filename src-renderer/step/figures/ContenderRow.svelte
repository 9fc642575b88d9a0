<!--
  @component
  A contender's row in a round's figure: its hue, name and number of draws, tinted if it won.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ContenderView } from '../../../shared/frame.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { mark } from '../../state/pointer.svelte.ts';

  interface Props {
    contender: ContenderView;
    hasWon: boolean;
    tip: string;
    /** The middle of the row. */
    y: number;
    width: number;
    height: number;
    nameWidth: number;
    children: Snippet;
  }

  const { contender, hasWon, tip, y, width, height, nameWidth, children }: Props = $props();

  const { vertex, label, multiplicity } = $derived(contender);
</script>

<g style:color={hueOf(vertex)} {...mark({ vertex, tip })}>
  <rect class="halo" class:won={hasWon} y={y - height / 2 + 1} {width} height={height - 2} rx="6" />
  <text class="hue strong" x="5" {y}>
    {fitted(label, nameWidth)}
    <tspan class="note" font-weight="400">×{multiplicity}</tspan>
  </text>
  {@render children()}
</g>

<style>
  rect.halo.won {
    fill-opacity: 0.1;
  }
</style>
