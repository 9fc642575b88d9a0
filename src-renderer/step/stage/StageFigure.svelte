<!--
@component
The lanes, the graph or both as one figure, with as much of the frame as the reader may see.
-->
<script lang="ts">
  import { hasShares } from '../../../shared/algorithms.ts';
  import type { Frame } from '../../../shared/frame.ts';
  import type { Hideable } from '../../../shared/lesson.ts';
  import Drawing from '../../figure/Drawing.svelte';
  import FigureFrame from '../../figure/FigureFrame.svelte';
  import { useLevel } from '../../state/level.svelte.ts';
  import { usePour } from '../../state/pour.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import DoubleBuffered from './DoubleBuffered.svelte';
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

  /** In vertices times arrivals. One this small is redrawn about as fast as a large one is swapped. */
  const SMALL_STAGE = 60;

  const scene = useScene();
  const pour = usePour();
  const cursor = useLevel();
  const { settings, counts } = $derived(scene.frame);
  const isVeiled = $derived(ui.hidesCoins && hasShares(settings));
  const showsGains = $derived(!hidden.includes('gains'));

  function asDrawn(whole: Frame): Frame {
    const known = isVeiled ? veiled(whole) : whole;
    if (showsGains) return known;
    return { ...known, lanes: known.lanes.map((lane) => ({ ...lane, ghost: null })) };
  }

  const frame = $derived(asDrawn(pour.frame));
  const present = $derived({ frame, place: showsCursor ? cursor.place : null });
  const next = $derived(
    scene.next && {
      frame: asDrawn(pour.onEntering(scene.next)),
      place: cursor.isDrawnAt(scene.next.tick) ? scene.next.level : null,
    },
  );
  const isLarge = $derived(counts.offline * counts.online > SMALL_STAGE);
</script>

<FigureFrame {title} {id} enlargedHeight={Math.max(400, 44 * frame.lanes.length)}>
  {#snippet children(width, height)}
    {#snippet drawing(content: typeof present)}
      <!-- Derived one by one, or each new `content` would make an unchanged frame count as new. -->
      {@const frame = content.frame}
      {@const place = content.place}
      <Drawing {title} {width} {height}>
        <StageDrawing {frame} {place} {width} {height} {isVeiled} {hidden} {onaxis} />
      </Drawing>
    {/snippet}
    {#if scene.looksAhead && isLarge}
      <DoubleBuffered {present} {next} {drawing} />
    {:else}
      {@render drawing(present)}
    {/if}
  {/snippet}
</FigureFrame>
