<!--
  @component
  The picture that a passage of a lesson talks about. A question gets all that its page shows.
-->
<script lang="ts">
  import type { Frame } from '../../shared/frames/frame.ts';
  import { isOfTheRun } from '../../shared/lessons/figures.ts';
  import type { Lesson } from '../../shared/lessons/lesson.ts';
  import type { Reading, Spot } from '../../shared/lessons/reading.ts';
  import NamedFigure from '../drawings/registry/NamedFigure.svelte';
  import { Layers } from '../scene/layers.svelte.ts';
  import { frameOf } from '../state/course.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import Ledger from '../drawings/ledger/Ledger.svelte';
  import { hasStage, isAboutFigure } from '../lessons/staging.ts';
  import Still from './Still.svelte';
  import StillStage from './StillStage.svelte';

  const { lesson, reading, spot }: { lesson: Lesson; reading: Reading; spot: Spot } = $props();

  const beat = $derived(reading.beatAt(spot));
  const { figure, highlights, prediction } = $derived(beat);
  const layers = new Layers(() => beat.hidden);
  const query = new Query(() => frameOf(lesson, reading, spot, beat.tick));
  const hasFigure = $derived(
    figure !== 'phase' ||
      (!beat.hidden.includes('figure') && (isAboutFigure(beat) || prediction !== null)),
  );

  /** The arrival's figure is a row for each neighbour, and the match's is three plain bars. */
  function heightOf({ step, position }: Frame): number {
    if (!isOfTheRun(figure)) return 23;
    if (figure !== 'phase' || !step) return 20;
    if (position.phase === 'arrive') return Math.min(20, 4.5 + 3.2 * step.neighbours.length);
    return position.phase === 'match' ? 13 : 20;
  }
</script>

{#if query.value}
  {@const frame = query.value}
  <Still {frame} scene={lesson.pages[spot.page].scene} {beat}>
    {#if isOfTheRun(figure) && (!hasFigure || (prediction && hasStage(beat.hidden)))}
      <StillStage hidden={beat.hidden} hasLevel={beat.level !== null} />
    {/if}
    {#if hasFigure}
      <div
        class:slack={figure === 'slack'}
        style:height={figure === 'slack' ? undefined : `${heightOf(frame)}rem`}
      >
        <NamedFigure name={figure} {layers} words={beat.blocks} />
      </div>
    {/if}
    {#if isOfTheRun(figure) && highlights.includes('ledger')}<Ledger hidden={beat.hidden} />{/if}
  </Still>
{/if}
