<script lang="ts">
  import { player } from '../../scene/player.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import Cited from '../../text/Cited.svelte';
  import RichText from '../../text/RichText.svelte';
  import NamedFigure from '../../drawings/registry/NamedFigure.svelte';
  import { runCommand } from '../../commands/commands.ts';
  import { hint } from '../../commands/keys.ts';
  import { stepLayers } from '../../scene/layers.svelte.ts';
  import { narrate } from '../../drawings/algorithms/narrate.ts';
  import Pseudocode from './Pseudocode.svelte';
  import RunSummary from './RunSummary.svelte';
  import { say } from '../../text/rich.ts';

  const scene = useScene();
  const { title, source, sentences } = $derived(narrate(scene.frame, ui.hidesCoins));

  /** A lesson's scene has an id, and its own words for the end. */
  const isOver = $derived(
    scene.id === undefined && scene.frame.tick > 0 && scene.frame.tick === scene.frame.lastTick,
  );
  let readsLastStep = $state(false);
  $effect(() => {
    if (!isOver) readsLastStep = false;
  });
</script>

<section aria-label="This phase">
  <h2 class="clipped" data-tip={title.length > 40 ? title : undefined}>{title}</h2>
  {#if isOver && !readsLastStep}
    <RunSummary onback={() => (readsLastStep = true)} />
  {:else}
    <p
      aria-live={player.isPlaying && player.speed > 1 ? 'off' : 'polite'}
      aria-atomic="true"
      data-part="narration"
    >
      <RichText text={sentences.flatMap((sentence) => say`${sentence} `)} />
    </p>
  {/if}
  <div class="picture">
    {#if ui.showsCode}
      <Pseudocode frame={scene.frame} />
    {:else}
      <NamedFigure name="phase" layers={stepLayers} isTitled={false} />
    {/if}
  </div>
  <div class="row small links not-presented">
    <span class="grow muted clipped"><Cited text={source} /></span>
    {#if ui.showsCode}<button class="link" onclick={() => (ui.showsCode = false)}>
        ‹ Figure
      </button>{/if}
    <button class="link" data-tip={hint('why')} onclick={() => runCommand('why')}>
      Why this works
    </button>
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.4rem;
  }

  .links {
    flex-wrap: wrap;
    gap: 0 0.5rem;
  }

  .picture {
    /* Kept in every phase. A figure that changed size would be drawn twice for one key. */
    --controls-height: 1.8rem;

    position: relative;
    flex: 1;
    min-height: 10.5rem;
  }

  /* Room for the longest usual narration, so that the figure keeps its size from phase to phase. */
  p {
    min-height: 5.9rem;
    overflow-wrap: anywhere;
  }
</style>
