<script lang="ts">
  import { untrack } from 'svelte';
  import { isOfTheRun } from '../../shared/lessons/figures.ts';
  import { provideCaption } from '../figure/caption.ts';
  import NamedFigure from '../drawings/registry/NamedFigure.svelte';
  import { canEdit } from '../host/bridge.ts';
  import { inLesson, Layers } from '../scene/layers.svelte.ts';
  import Inlines from '../text/Inlines.svelte';
  import Prose from '../text/Prose.svelte';
  import { course } from '../state/course.svelte.ts';
  import { LevelCursor, provideLevel } from '../scene/level.svelte.ts';
  import { Pour, providePour } from '../scene/pour.svelte.ts';
  import { provideScene } from '../scene/scene.ts';
  import { isNarrow } from '../screen/widths.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import PourSlider from '../drawings/phases/PourSlider.svelte';
  import Ledger from '../drawings/ledger/Ledger.svelte';
  import DetailPanel from '../step/panel/DetailPanel.svelte';
  import Stage from '../step/stage/Stage.svelte';
  import Transport from '../step/timeline/Transport.svelte';
  import LessonText from './LessonText.svelte';
  import { openRung } from './open-rung.ts';
  import Spotlight from './Spotlight.svelte';
  import { hasStage, isAboutFigure, isAboutSelector } from './staging.ts';

  const { picture: beat, frame } = $derived(course);
  const { page, heeded, reading } = $derived(course.place);
  const { prediction, blocks } = $derived(course.page.beats[heeded]);
  const { figure } = $derived(beat);
  const isAtBeat = $derived(frame.tick === beat.tick);

  let paneHeight = $state(0);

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

  const showsRun = $derived(isOfTheRun(figure));
  const hasTransport = $derived(showsRun && !ui.isPresenting);
  const wants = (...parts: string[]): boolean =>
    beat.highlights.some((part) => parts.includes(part));
  // A ledger that is talked about shows, and so does a figure that the page has asked for by name.
  const layers = new Layers(
    () =>
      beat.hidden.filter(
        (layer) =>
          !(layer === 'ledger' && wants('ledger')) && !(layer === 'figure' && figure !== 'phase'),
      ),
    () => course.isLocked,
  );
  $effect.pre(() => {
    if (!ui.detail || !course.isLocked) return;
    ui.detail = null;
    untrack(() => course.explainWait(course.lock));
  });
  $effect(() => {
    inLesson.layers = layers;
    return () => (inLesson.layers = null);
  });
  provideCaption(sentence);

  const hasFigure = $derived(layers.shows('figure'));
  /** A question cannot be answered without its words. */
  const hasWords = $derived(layers.shows('narration') || !showsRun || prediction !== null);
  const hasLedger = $derived(figure === 'phase' && layers.shows('ledger'));
  const isFigureFirst = $derived((isAboutFigure(beat) && hasFigure) || ui.detail !== null);
  const only = $derived.by(() => {
    const isAlone = isAboutSelector(beat, frame) && !layers.isChanged;
    if (hasFigure && isAlone) return 'figure';
    // At a projector's type size there is room for one picture: the one that is talked about.
    if (!ui.isPresenting) return null;
    if (wants('ledger') && hasLedger) return 'ledger';
    return isFigureFirst || (hasFigure && !hasStage(layers.hidden)) ? 'figure' : 'stage';
  });
  const showsFigure = $derived(hasFigure && only !== 'ledger');
  const showsLedger = $derived(hasLedger && only !== 'figure');
  /** A stage that the reader has emptied stays, since its Layers menu brings the rest back. */
  const isStageEmpty = $derived(!hasStage(layers.hidden) && !hasStage(beat.hidden));
  const showsStage = $derived(only !== 'figure' && !(isStageEmpty && (showsFigure || showsLedger)));
</script>

{#snippet sentence()}
  {#if hasWords && reading.showsText({ page, beat: heeded })}<Prose {blocks} />{/if}
  {#if prediction}<strong><Inlines inlines={prediction.question} /></strong>{/if}
{/snippet}

<div class="lesson" class:wordless={!hasWords}>
  <div class="pictures" style:--pane-height="{paneHeight}px" bind:clientHeight={paneHeight}>
    <Spotlight parts={isAtBeat ? beat.highlights : []} focus={beat.focus} {frame}>
      {#if !showsRun}
        <div class="theory">
          <NamedFigure name={figure} words={beat.blocks} onopen={canEdit ? openRung : undefined} />
        </div>
      {:else}
        <div class="run">
          {#if showsStage}<Stage
              {layers}
              isMain={only === 'stage' || !showsFigure || figure === 'slack'}
              hasLevel={beat.level !== null && !hasFigure}
            />{/if}
          {#if !hasFigure && layers.shows('shares') && frame.position.phase === 'water-fill' && !beat.prediction && !ui.detail}<div
              class="pour"
            >
              <PourSlider />
            </div>{/if}
          {#if only !== 'stage' && (showsFigure || showsLedger || ui.detail)}
            <div
              class="below"
              class:alone={!showsStage}
              class:first={isFigureFirst}
              class:tall={figure === 'level'}
              class:slim={!showsFigure && !ui.detail}
            >
              {#if ui.detail}
                <DetailPanel isWide />
              {:else}
                {#if showsFigure}
                  <div class="picture" data-whole>
                    <NamedFigure name={figure} {layers} words={beat.blocks} />
                  </div>
                {/if}
                {#if showsLedger}<div class="grow"><Ledger hidden={layers.hidden} /></div>{/if}
              {/if}
            </div>
          {/if}
        </div>
      {/if}
    </Spotlight>
  </div>
  {#if hasTransport && isNarrow.current}<div class="playback"><Transport /></div>{/if}
  <LessonText />
  {#if hasTransport && !isNarrow.current}<div class="bottom"><Transport /></div>{/if}
</div>

<style>
  .lesson {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  .pictures {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .pictures :global(:is(h3, figcaption).clipped) {
    white-space: normal;
  }

  /* Without its words, the text's column shrinks to a bar of its buttons. An open editor keeps it. */
  .wordless:not(:has(:global(textarea))) {
    grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
  }

  .wordless:not(:has(:global(textarea))) > :global(article > :is(h2, [role='log'])) {
    display: none;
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
    border-top: 0;
  }

  /* A figure's marks grow with the type around it. */
  .alone > .picture:only-child {
    font-size: max(1rem, min(2.8vh, 1.75vw));
  }

  .below.slim {
    height: auto;
  }

  .picture {
    flex: 1.5;
    min-width: 0;
  }

  .bottom {
    grid-column: 1 / -1;
  }

  /* The pictures go above the words. One fills their pane, with its controls, and the rest lie under it. */
  @media (max-width: 860px) {
    .lesson,
    .wordless:not(:has(:global(textarea))) {
      display: flex;
      flex-direction: column;
    }

    .lesson > :global(article) {
      flex: 0 1 auto;
      min-height: 0;
      padding: 0.2rem 0.8rem 0.4rem;
      border-top: 1px solid var(--line);
      border-left: 0;
    }

    .lesson:not(.wordless) > :global(article) {
      flex: 0 0 47%;
    }

    .pictures {
      display: block;
      flex: 1;
      min-height: 0;
      overflow: hidden auto;
    }

    .theory {
      height: max(17rem, var(--pane-height));
      padding: 0.3rem;
      font-size: 1rem;
    }

    /* The puzzle is words and sliders, and takes the height that it needs. */
    .theory:not(:has(:global(:is(figure, progress)))) {
      height: auto;
    }

    .pour {
      width: auto;
    }

    .pour,
    .run :global(.foot:has(input)) {
      position: sticky;
      bottom: 0;
      background: var(--paper);
    }

    .below,
    .below.tall,
    .below.alone {
      flex-direction: column;
      gap: 0.6rem;
      height: auto;
      padding: 0 0.8rem;
    }

    .below.first {
      order: -1;
      border-top: 0;
    }

    .below > *,
    .below :global(.picture) {
      flex: none;
    }

    .below :global(.picture) {
      height: max(17rem, var(--pane-height));
      padding-block: 0.3rem;
    }

    /* The edge of the next picture shows that there is one. */
    .first:not(.alone) > .picture {
      height: max(17rem, var(--pane-height) - var(--edge, 2.8rem));
    }

    /* Where the lanes have the level's slider, that edge is the slider. */
    .run:has(> .first):has(:global(.foot input)) {
      --edge: 3.8rem;

      > :global(section) {
        padding-top: 0;
      }
    }

    .below :global(.halves.halves) {
      flex-direction: column;
    }

    .below :global(.half) {
      flex: none;
      min-height: 12rem;
    }

    /* One row, which stays in sight. The timeline reaches every phase. */
    .playback :global(.transport.transport) {
      flex-wrap: nowrap;
      padding-block: 0;
    }

    .playback :global([aria-label='Phases']) {
      display: none;
    }

    .playback :global(.transport button.quiet) {
      min-width: 2.3rem;
    }
  }
</style>
