<!--
  @component
  The picture that a passage of a lesson talks about. A question gets all that its page shows.
-->
<script lang="ts">
  import { isOneOf } from '../../shared/basics/arrays.ts';
  import { BEYOND_FIGURES } from '../../shared/plots/beyond.ts';
  import type { Frame } from '../../shared/frames/frame.ts';
  import {
    CURVE_FIGURES,
    type Lesson,
    type Part,
    RUN_FIGURES,
  } from '../../shared/lessons/lesson.ts';
  import type { Reading, Spot } from '../../shared/lessons/reading.ts';
  import CurvePanel from '../lessons/curves/CurvePanel.svelte';
  import { frameOf } from '../state/course.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import PhaseFigure from '../step/figures/PhaseFigure.svelte';
  import Ledger from '../step/ledger/Ledger.svelte';
  import SlackTable from '../step/ledger/SlackTable.svelte';
  import { narrate } from '../step/narration/narrate.ts';
  import BeyondPanel from '../theory/BeyondPanel.svelte';
  import TheoryPanel from '../theory/TheoryPanel.svelte';
  import Still from './Still.svelte';
  import StillStage from './StillStage.svelte';

  const { lesson, reading, spot }: { lesson: Lesson; reading: Reading; spot: Spot } = $props();

  const FIGURE_PARTS: Part[] = ['figure', 'offers', 'level', 'shares', 'balance'];

  const beat = $derived(reading.beatAt(spot));
  const { figure, highlights, prediction } = $derived(beat);
  const query = new Query(() => frameOf(lesson, reading, spot, beat.tick));
  const isAboutFigure = $derived(
    figure !== 'phase' || highlights.some((part) => FIGURE_PARTS.includes(part)),
  );
  const hasFigure = $derived(
    figure !== 'phase' ||
      (!beat.hidden.includes('figure') && (isAboutFigure || prediction !== null)),
  );

  /** The arrival's figure is a row for each neighbour, and the match's is three plain bars. */
  function heightOf({ step, position }: Frame): number {
    if (figure !== 'phase' || !step) return 18;
    if (position.phase === 'arrive') return Math.min(18, 2.5 + 3.2 * step.neighbours.length);
    return position.phase === 'match' ? 11 : 18;
  }
</script>

{#if query.value}
  {@const frame = query.value}
  <Still {frame} scene={lesson.pages[spot.page].scene} {beat}>
    {#if isOneOf(CURVE_FIGURES, figure)}
      <div class="theory"><CurvePanel {figure} /></div>
    {:else if isOneOf(BEYOND_FIGURES, figure)}
      <div class="theory"><BeyondPanel {figure} /></div>
    {:else if !isOneOf(RUN_FIGURES, figure)}
      <div class="theory"><TheoryPanel {figure} settings={frame.settings} /></div>
    {:else}
      {#if !hasFigure || prediction}
        <StillStage hidden={beat.hidden} hasLevel={beat.level !== null} />
      {/if}
      {#if figure === 'slack'}
        <SlackTable />
      {:else if hasFigure}
        <div class="figure" style:height="{heightOf(frame)}rem">
          <PhaseFigure
            title={narrate(frame).title}
            shows={figure === 'phase' ? undefined : figure}
          />
        </div>
      {/if}
      {#if highlights.includes('ledger')}<Ledger hidden={beat.hidden} />{/if}
    {/if}
  </Still>
{/if}

<style>
  .theory {
    height: 23rem;
  }

  .figure {
    position: relative;
  }
</style>
