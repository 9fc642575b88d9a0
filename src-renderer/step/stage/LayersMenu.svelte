<script lang="ts">
  import LayersIcon from '@lucide/svelte/icons/layers';
  import { Popover } from 'bits-ui';
  import {
    type Algorithm,
    hasShares,
    hasTimelines,
    hasWinSequences,
  } from '../../../shared/run/algorithms.ts';
  import { type Layer, LAYERS } from '../../../shared/lessons/lesson.ts';
  import { answer } from '../../state/answer.svelte.ts';
  import { extras, type Layers, stepLayers } from '../../scene/layers.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';

  const { layers, algorithm }: { layers: Layers; algorithm: Algorithm } = $props();

  const NAMES: Record<Layer, string> = {
    graph: 'Graph',
    shares: 'Shares on its edges',
    y: 'y, and the area P',
    alpha: 'α, the price',
    sequence: 'Win sequences',
    figure: 'The phase’s figure',
    ledger: 'Ledger',
    narration: 'Narration',
  };

  const isInLesson = $derived(layers !== stepLayers);
  const hasCoins = $derived(hasShares({ algorithm }));
  const offered = $derived(
    LAYERS.filter((layer) => hasCoins || (layer !== 'shares' && layer !== 'sequence')),
  );
  const hiddenCount = $derived(offered.filter((layer) => !layers.shows(layer)).length);
</script>

<Popover.Root>
  <Popover.Trigger class="quiet small" aria-label="Layers">
    <LayersIcon size="1.1em" /> Layers
    {#if !isInLesson && hiddenCount > 0}<span class="muted">{hiddenCount} hidden</span>{/if}
    {#if !isInLesson && ui.hidesCoins && hasCoins}<span class="muted">coins hidden</span>{/if}
  </Popover.Trigger>
  <Popover.Content
    class="floating"
    role="dialog"
    aria-label="Layers"
    side="top"
    align="end"
    sideOffset={4}
    collisionPadding={6}
  >
    <div class="columns">
      <fieldset>
        <legend class="small muted">Show</legend>
        {#each offered as layer (layer)}
          {@const isLocked = layers.locked.includes(layer)}
          <label data-tip={isLocked ? 'Hidden until the open question is answered' : undefined}>
            <input
              type="checkbox"
              disabled={isLocked}
              bind:checked={() => layers.shows(layer), (isShown) => layers.choose(layer, isShown)}
            />
            {layer === 'sequence' && hasTimelines({ algorithm }) ? 'Timelines' : NAMES[layer]}
          </label>
        {/each}
        <button class="link small" disabled={!layers.isChanged} onclick={() => layers.reset()}>
          {isInLesson ? 'As the lesson has them' : 'Show them all'}
        </button>
      </fieldset>
      {#if !isInLesson}
        <fieldset>
          <legend class="small muted">Add</legend>
          <label data-tip="Every mark and number, in every phase">
            <input
              type="checkbox"
              bind:checked={
                () => extras.has('everything'), (isOn) => extras.choose('everything', isOn)
              }
            /> Light everything
          </label>
          <label
            data-tip="Above the timeline: P/OPT from Γ up to 1, and the run’s resets and disposals"
          >
            <input
              type="checkbox"
              bind:checked={() => extras.has('ratio'), (isOn) => extras.choose('ratio', isOn)}
            /> P/OPT over the run
          </label>
          <label data-tip="Lay the heaviest matching of the whole instance over the graph">
            <input type="checkbox" bind:checked={ui.showsOptimum} /> Optimal matching
          </label>
          {#if hasWinSequences({ algorithm })}
            <label data-tip="Show the entries of each win sequence that are not yet used">
              <input type="checkbox" bind:checked={ui.peeks} /> Peek ahead
            </label>
          {/if}
          <p class="small muted">Keep back</p>
          {#if hasCoins}
            <label
              data-tip="Show only what an adversary may know: the shares and the duals, but not who won"
            >
              <input type="checkbox" bind:checked={ui.hidesCoins} /> Hide the coins
            </label>
          {/if}
          <label
            data-tip="Ask who gets a share, and who wins. A click or Next reveals each answer."
          >
            <input type="checkbox" bind:checked={answer.isHeld} /> Hide the answers
          </label>
        </fieldset>
      {/if}
    </div>
  </Popover.Content>
</Popover.Root>

<style>
  .columns {
    display: flex;
    gap: 1.2rem;
    padding: 0.3rem 0.5rem;
    color: var(--ink);
    font-size: 1rem;
  }

  label {
    display: flex;
    min-height: 2rem;
    cursor: pointer;
  }

  p {
    margin-top: 0.7rem;
  }
</style>
