<script lang="ts">
  import { isOneOf } from '../../shared/arrays.ts';
  import { CURVE_FIGURES, RUN_FIGURES } from '../../shared/lesson.ts';
  import { course } from '../state/course.svelte.ts';
  import { LevelCursor, provideLevel } from '../state/level.svelte.ts';
  import { Pour, providePour } from '../state/pour.svelte.ts';
  import { provideScene } from '../state/scene.ts';
  import { ui } from '../state/ui.svelte.ts';
  import PhaseFigure from '../step/figures/PhaseFigure.svelte';
  import PourSlider from '../step/figures/PourSlider.svelte';
  import Ledger from '../step/ledger/Ledger.svelte';
  import SlackTable from '../step/ledger/SlackTable.svelte';
  import { narrate } from '../step/narration/narrate.ts';
  import DetailPanel from '../step/panel/DetailPanel.svelte';
  import Stage from '../step/stage/Stage.svelte';
  import Transport from '../step/timeline/Transport.svelte';
  import TheoryPanel from '../theory/TheoryPanel.svelte';
  import CurvePanel from './curves/CurvePanel.svelte';
  import LessonText from './LessonText.svelte';
  import Spotlight from './Spotlight.svelte';

  const { page, beat, frame } = $derived(course);
  const { figure } = $derived(beat);
  const isAtBeat = $derived(frame.tick === beat.tick);

  provideScene(course);
  const pour = providePour(new Pour(course, () => (isAtBeat ? beat.poured : null)));
  provideLevel(
    new LevelCursor(course, pour, () => ({
      vertex: beat.focus ?? undefined,
      level: beat.level ?? undefined,
    })),
  );
  ui.hidesCoins = false;
  ui.detail = null;
  course.isAway = false;

  const showsRun = $derived(isOneOf(RUN_FIGURES, figure));
  const wants = (...parts: string[]): boolean =>
    beat.highlights.some((part) => parts.includes(part));
  const hasFigure = $derived(figure !== 'phase' || !page.hidden.includes('figure'));
  const hasLedger = $derived(
    figure === 'phase' && (wants('ledger') || !page.hidden.includes('ledger')),
  );
  const isAboutFigure = $derived(
    figure !== 'phase' || wants('figure', 'offers', 'level', 'shares', 'balance'),
  );
  /** At a projector's type size there is room for one picture: the one that is talked about. */
  const only = $derived.by(() => {
    if (!ui.isPresenting) return null;
    if (wants('ledger')) return 'ledger';
    return isAboutFigure || ui.detail ? 'figure' : 'stage';
  });
  const showsFigure = $derived(hasFigure && only !== 'ledger');
  const showsLedger = $derived(hasLedger && only !== 'figure');

  const LANE_FIGURES = { level: 'One level', price: 'The offer, level by level' };
  const shows = $derived(figure === 'level' || figure === 'price' ? figure : undefined);
  const title = $derived(shows ? LANE_FIGURES[shows] : narrate(frame).title);
</script>

<div class="lesson">
  <Spotlight parts={isAtBeat ? beat.highlights : []} focus={beat.focus} {frame}>
    {#if isOneOf(CURVE_FIGURES, figure)}
      <div class="theory">
        {#key figure}<CurvePanel {figure} />{/key}
      </div>
    {:else if !isOneOf(RUN_FIGURES, figure)}
      <div class="theory"><TheoryPanel {figure} settings={frame.settings} /></div>
    {:else}
      <div class="run">
        {#if only !== 'figure'}<Stage
            hidden={page.hidden}
            hasLevel={beat.level !== null && !hasFigure}
          />{/if}
        {#if !hasFigure && frame.position.phase === 'water-fill' && !beat.prediction && !ui.detail}<div
            class="pour"
          >
            <PourSlider />
          </div>{/if}
        {#if only !== 'stage' && (showsFigure || showsLedger || ui.detail)}
          <div
            class="below"
            class:alone={only === 'figure'}
            class:tall={shows === 'level'}
            class:slim={!showsFigure && !ui.detail}
          >
            {#if ui.detail}
              <DetailPanel isWide />
            {:else if figure === 'slack'}
              <div class="grow" data-part="figure"><SlackTable /></div>
            {:else}
              {#if showsFigure}
                <div class="phase">
                  {#if !shows}<h3 class="clipped">{title}</h3>{/if}
                  <div class="picture"><PhaseFigure {title} {shows} /></div>
                </div>
              {/if}
              {#if showsLedger}<div class="grow"><Ledger /></div>{/if}
            {/if}
          </div>
        {/if}
      </div>
    {/if}
  </Spotlight>
  <LessonText />
  {#if showsRun && !ui.isPresenting}<div class="bottom"><Transport /></div>{/if}
</div>

<style>
  .lesson {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  .theory {
    height: 100%;
    padding: 1rem 1.4rem;
    font-size: max(1rem, 2.3vh);
  }

  .run {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .pour {
    width: 60%;
    padding: 0 1rem 0.5rem;
  }

  .below {
    display: flex;
    gap: 1.6rem;
    height: max(20rem, 48%);
    padding: 0.6rem 1rem;
    border-top: 1px solid var(--line);
  }

  .below.tall {
    height: 55%;
  }

  .below.alone {
    height: 100%;
  }

  .below.slim {
    height: auto;
  }

  .phase {
    display: flex;
    flex: 1.5;
    flex-direction: column;
    gap: 0.3rem;
    min-width: 0;
  }

  .picture {
    position: relative;
    flex: 1;
  }

  .bottom {
    grid-column: 1 / -1;
  }
</style>
