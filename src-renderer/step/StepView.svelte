<script lang="ts">
  import { lab } from '../state/lab.svelte.ts';
  import { LevelCursor, provideLevel } from '../scene/level.svelte.ts';
  import { Pour, providePour } from '../scene/pour.svelte.ts';
  import { provideScene } from '../scene/scene.ts';
  import LedgerLine from '../drawings/ledger/LedgerLine.svelte';
  import DetailPanel from './panel/DetailPanel.svelte';
  import PhasePanel from './panel/PhasePanel.svelte';
  import Stage from './stage/Stage.svelte';
  import Transport from './timeline/Transport.svelte';
  import { ui } from '../screen/ui.svelte.ts';
  import Adversary from './panel/Adversary.svelte';
  import PinnedNotes from './panel/PinnedNotes.svelte';
  import { course } from '../state/course.svelte.ts';
  import { provideCaption } from '../figure/caption.ts';
  import { answer, sceneBeforeAnswer } from '../state/answer.svelte.ts';
  import { stepLayers as layers } from '../scene/layers.svelte.ts';
  import { say } from '../text/rich.ts';
  import RichText from '../text/RichText.svelte';
  import { narrate } from '../drawings/algorithms/narrate.ts';
  import OpenQuestion from './panel/OpenQuestion.svelte';
  import WhyPanel from './panel/WhyPanel.svelte';

  const scene = provideScene(sceneBeforeAnswer());
  provideLevel(new LevelCursor(scene, providePour(new Pour(scene))));
  provideCaption(sentence);
  ui.detail = null;

  const showsPhase = $derived(!ui.detail && !ui.isAdversary && !ui.explains);
  const hasLedger = $derived(
    layers.shows('ledger') && !ui.detail && (!ui.explains || ui.isAdversary),
  );
  const hasSide = $derived(!showsPhase || layers.shows('figure') || layers.shows('narration'));
  /** At a projector's type size, the phase's figure needs the whole height of its column. */
  const isLedgerBeside = $derived(hasSide && !ui.isPresenting);
</script>

{#snippet sentence()}
  {#if answer.question}<OpenQuestion />{:else if layers.shows('narration')}
    <RichText text={narrate(scene.frame, ui.hidesCoins).sentences.flatMap((one) => say`${one} `)} />
  {/if}
{/snippet}

<div class="step-view">
  <div class="panes" class:single={!hasSide}>
    <div class="stage">
      <Stage {layers} isMain={showsPhase && !layers.shows('figure')} />
      {#if !hasSide && answer.question}<div class="under"><OpenQuestion /></div>{/if}
      {#if hasLedger && !isLedgerBeside}<div class="ledger under"><LedgerLine /></div>{/if}
    </div>
    {#if hasSide}
      <div
        class="side"
        class:has-enlarged={ui.enlarged !== null}
        class:wordless={!layers.shows('narration') || answer.question}
        class:figureless={!layers.shows('figure')}
      >
        {#if course.isAway}<button class="small" onclick={() => (ui.view = 'lessons')}>
            ‹ Back to the lesson
          </button>{/if}
        {#if ui.detail}<DetailPanel />{:else if ui.isAdversary}
          <Adversary />
        {:else if ui.explains}
          <WhyPanel />
        {:else}
          <PhasePanel />
          {#if !answer.question}<PinnedNotes />{/if}
        {/if}
        <OpenQuestion />
        {#if hasLedger && isLedgerBeside}<div class="ledger"><LedgerLine /></div>{/if}
      </div>
    {/if}
  </div>
  <Transport run={lab} notes={lab.session.notes} />
</div>

<style>
  .step-view {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }

  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
  }

  .single {
    grid-template-columns: minmax(0, 1fr);
  }

  .stage {
    display: flex;
    flex-direction: column;
  }

  .under {
    padding: 0.3rem 0.8rem;
  }

  .wordless :global([data-part='narration']),
  .figureless :global([aria-label='This phase'] > .picture) {
    display: none;
  }

  .side {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    padding: 0.8rem 1.3rem 0.6rem;
    overflow-y: auto;
    container-type: size;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  /* Some browsers keep a fixed box inside its container, and an enlarged figure must fill the screen. */
  .side.has-enlarged {
    container-type: normal;
  }

  @media (max-width: 1240px) {
    .side {
      padding-inline: 0.85rem;
    }
  }

  .ledger {
    padding-top: 0.55rem;
    border-top: 1px solid var(--line);
  }

  /* One column that scrolls, with the words first. The timeline stays in reach below it. */
  @media (max-width: 860px) {
    .panes {
      display: flex;
      flex-direction: column;
      overflow: hidden auto;
    }

    .side {
      flex: none;
      order: -1;
      overflow: visible;
      container-type: normal;
      border: 0;
    }

    .side :global(.picture) {
      flex: none;
      height: 19rem;
    }

    .side :global(.half) {
      flex: none;
      min-height: 12rem;
    }
  }
</style>
