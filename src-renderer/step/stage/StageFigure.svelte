<!--
@component
The lanes, the graph or both as one figure, with as much of the frame as the reader may see.
-->
<script lang="ts">
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import Figure from '../../figure/Figure.svelte';
  import { useLevel } from '../../state/level.svelte.ts';
  import { usePour } from '../../state/pour.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import type { Column } from './layout.ts';
  import StageDrawing from './StageDrawing.svelte';
  import { veiled } from './veil.ts';

  interface Props {
    title: string;
    id: string;
    hidden: Hideable[];
    showsCursor: boolean;
    onaxis: (axis: Column) => void;
  }

  const { title, id, hidden, showsCursor, onaxis }: Props = $props();

  const scene = useScene();
  const pour = usePour();
  const cursor = useLevel();
  const { settings } = $derived(scene.frame);
  const isVeiled = $derived(ui.hidesCoins && hasShares(settings));
  const showsGains = $derived(!hidden.includes('gains'));

  function asDrawn(whole: Frame): Frame {
    const known = isVeiled ? veiled(whole) : whole;
    if (showsGains) return known;
    return { ...known, lanes: known.lanes.map((lane) => ({ ...lane, ghost: null })) };
  }

  const frame = $derived(asDrawn(pour.frame));
  const place = $derived(showsCursor ? cursor.place : null);
</script>

<Figure {title} {id} enlargedHeight={Math.max(400, 44 * frame.lanes.length)}>
  {#snippet children(width, height)}
    <StageDrawing {frame} {place} {width} {height} {isVeiled} {hidden} {onaxis} />
  {/snippet}
</Figure>
