<!--
@component
The lanes, the graph or both as one figure, with as much of the frame as the reader may see.
-->
<script lang="ts">
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import Figure from '../../figure/Figure.svelte';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { usePour } from '../../scene/pour.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import type { Column } from '../../drawings/lanes/layout.ts';
  import type { Lighting } from '../../drawings/lanes/light.ts';
  import { storyOf } from '../../drawings/algorithms/stories.ts';
  import StageDrawing from '../../drawings/lanes/StageDrawing.svelte';
  import { withoutCoins } from '../../drawings/lanes/without-coins.ts';

  interface Props {
    title: string;
    id: string;
    hidden: Hideable[];
    lighting: Lighting;
    showsCursor: boolean;
    onaxis: (axis: Column) => void;
  }

  const { title, id, hidden, lighting, showsCursor, onaxis }: Props = $props();

  const scene = useScene();
  const pour = usePour();
  const cursor = useLevel();
  const { settings } = $derived(scene.frame);
  const hidesCoins = $derived(ui.hidesCoins && hasShares(settings));
  const roundsHeading = $derived(
    hidesCoins ? 'Coins hidden' : (storyOf(settings).picking?.roundsHeading ?? ''),
  );
  const showsGains = $derived(!hidden.includes('gains'));

  function asDrawn(whole: Frame): Frame {
    const known = hidesCoins ? withoutCoins(whole) : whole;
    if (showsGains) return known;
    return { ...known, lanes: known.lanes.map((lane) => ({ ...lane, ghost: null })) };
  }

  const frame = $derived(asDrawn(pour.frame));
  const place = $derived(showsCursor ? cursor.place : null);
</script>

<Figure {title} {id} enlargedHeight={Math.max(400, 44 * frame.lanes.length)}>
  {#snippet children(width, height)}
    <StageDrawing {frame} {place} {width} {height} {lighting} {roundsHeading} {hidden} {onaxis} />
  {/snippet}
</Figure>
