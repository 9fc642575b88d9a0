<script lang="ts">
  import Figure from '../../figure/Figure.svelte';
  import { useLevel } from '../../state/level.svelte.ts';
  import { usePour } from '../../state/pour.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import type { Column } from './layout.ts';
  import LevelSlider from './LevelSlider.svelte';
  import StageDrawing from './StageDrawing.svelte';
  import StageKey from './StageKey.svelte';
  import { veiled } from './veil.ts';
  import type { Hideable } from '../../../shared/lesson.ts';

  interface Props {
    /** A lesson gives the parts that it hides. Its stage has no switches, and keeps the future dark. */
    hidden?: Hideable[];
    /** Whether a lesson talks about one level, with or without its figure. */
    hasLevel?: boolean;
  }

  const { hidden, hasLevel = false }: Props = $props();

  const pour = usePour();
  const cursor = useLevel();
  const showsCursor = $derived(hasLevel || cursor.isDrawn);
  const hidesSequence = $derived(hidden?.includes('sequence') ?? false);
  const isVeiled = $derived(ui.hidesCoins && pour.frame.settings.algorithm !== 'greedy');
  const known = $derived(isVeiled ? veiled(pour.frame) : pour.frame);
  const frame = $derived(
    hidden?.includes('gains')
      ? { ...known, lanes: known.lanes.map((lane) => ({ ...lane, ghost: null })) }
      : known,
  );

  let axis = $state.raw<Column>({ left: 0, right: 0.3 });
</script>

<section aria-label="Lanes and graph" style:--future-edges={hidden && 0}>
  <div class="drawing">
    <Figure title="Lanes and graph" enlargedHeight={Math.max(400, 44 * frame.lanes.length)}>
      {#snippet children(width, height)}
        <StageDrawing
          {frame}
          {width}
          {height}
          {isVeiled}
          {hidesSequence}
          {showsCursor}
          onaxis={(measured) => (axis = measured)}
        />
      {/snippet}
    </Figure>
  </div>
  {#if cursor.place && (showsCursor || !hidden)}<LevelSlider
      {frame}
      place={cursor.place}
      {axis}
      isShown={showsCursor}
    />{/if}
  {#if !ui.isPresenting}<StageKey {frame} hasSwitches={!hidden} {hidesSequence} />{/if}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column;
    min-width: 0;
    padding: 0.5rem 0.8rem 0.3rem;
  }

  .drawing {
    flex: 1;
    min-height: 0;
  }
</style>
