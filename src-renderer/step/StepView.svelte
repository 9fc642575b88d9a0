<script lang="ts">
  import { lab } from '../state/lab.svelte.ts';
  import { LevelCursor, provideLevel } from '../state/level.svelte.ts';
  import { Pour, providePour } from '../state/pour.svelte.ts';
  import { provideScene } from '../state/scene.ts';
  import AddPage from '../lessons/writing/AddPage.svelte';
  import Ledger from './ledger/Ledger.svelte';
  import DetailPanel from './panel/DetailPanel.svelte';
  import PhasePanel from './panel/PhasePanel.svelte';
  import Stage from './stage/Stage.svelte';
  import Transport from './timeline/Transport.svelte';
  import { runCommand } from '../state/commands.ts';
  import { hint } from '../state/keys.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Adversary from './panel/Adversary.svelte';
  import PinnedNotes from './panel/PinnedNotes.svelte';
  import { canEdit } from '../state/bridge.ts';
  import { course } from '../state/course.svelte.ts';
  import WhyPanel from './panel/WhyPanel.svelte';

  provideScene(lab);
  provideLevel(new LevelCursor(lab, providePour(new Pour(lab))));
  ui.detail = null;
</script>

<div class="step-view">
  <Stage />
  <div class="side">
    {#if course.isAway}<button class="small" onclick={() => (ui.view = 'lessons')}>
        ‹ Back to the lesson
      </button>{/if}
    {#if ui.detail}<DetailPanel />{:else if ui.isAdversary}
      <Adversary />
    {:else if ui.explains}
      <WhyPanel />
    {:else}
      <PhasePanel>
        {#snippet actions()}
          {#if canEdit}
            <button class="link" data-tip={hint('why')} onclick={() => runCommand('why')}>
              Why this works
            </button>
            <button class="link" data-tip={hint('note')} onclick={() => runCommand('note')}>
              Note
            </button>
            <button
              class="link"
              data-tip={hint('adversary')}
              onclick={() => runCommand('adversary')}
            >
              Adversary
            </button>
            <AddPage />
          {/if}
        {/snippet}
      </PhasePanel>
      <PinnedNotes />
    {/if}
    {#if !ui.detail && (!ui.explains || ui.isAdversary)}<div class="ledger"><Ledger /></div>{/if}
  </div>
  <div class="bottom"><Transport notes={lab.session.notes} /></div>
</div>

<style>
  .step-view {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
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
  .side:has(:global(figure.enlarged)) {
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

  .bottom {
    grid-column: 1 / -1;
  }
</style>
