<!--
  @component
  A contender's row in a round's figure: its hue and name, tinted if it won. The name is in a box, so
  that a numeric one is not read as a value.
-->
<script lang="ts" module>
  import type { ContenderView } from '../../../shared/frames/frame.ts';
  import { fitted, widest } from '../../figure/measure.ts';

  type Named = Pick<ContenderView, 'vertex' | 'label'>;

  const PADDING = 5;

  /** The width of a box that holds any of these names, within a limit. */
  export function nameBoxWidth(contenders: Named[], limit: number): number {
    const labels = contenders.map(({ label }) => label);
    return Math.max(20, widest(labels, limit - 2 * PADDING) + 2 * PADDING);
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { hueOf } from '../../terms/hue.ts';
  import { mark } from '../../screen/pointer.svelte.ts';

  interface Props {
    contender: Named;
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

  const { vertex, label } = $derived(contender);
  const boxHeight = $derived(Math.min(20, height - 1));
</script>

<g
  style:color={hueOf(vertex)}
  font-size={height < 13 ? height - 1 : undefined}
  {...mark({ vertex, tip })}
>
  <rect class="halo" class:won={hasWon} y={y - height / 2 + 1} {width} height={height - 2} rx="6" />
  <rect class="hue" x="3" y={y - boxHeight / 2} width={nameWidth} height={boxHeight} rx="5" />
  <text class="reversed strong middle" x={3 + nameWidth / 2} {y}>
    {fitted(label, nameWidth - 2 * PADDING)}
  </text>
  {@render children()}
</g>

<style>
  rect.halo.won {
    fill-opacity: 0.1;
  }
</style>
