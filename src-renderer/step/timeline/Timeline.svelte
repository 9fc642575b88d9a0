<script lang="ts">
  import type { Snippet } from 'svelte';
  import { range } from '../../../shared/basics/arrays.ts';
  import { phaseName, phasesOf } from '../../../shared/run/position.ts';
  import type { SessionInfo } from '../../../shared/sessions/snapshot.ts';
  import { grouped, shortened } from '../../../shared/run/words.ts';
  import { step } from '../../commands/commands.ts';
  import { mark, pointer } from '../../screen/pointer.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import { spoken } from '../../text/formulas.ts';

  interface Props {
    notes: SessionInfo['notes'];
    /** Drawn above the track. */
    children?: Snippet;
  }

  const { notes, children }: Props = $props();

  /** With more arrivals than this, their phases are too narrow to draw one by one. */
  const MOST_SEGMENTED = 12;

  const scene = useScene();
  const { tick, lastTick, arrivals, counts, position, settings } = $derived(scene.frame);
  const phases = $derived(phasesOf(settings.algorithm).length);
  const cell = $derived(100 / Math.max(1, lastTick));
  const place = $derived(
    scene.frame.step
      ? `${scene.frame.step.label}, arrival ${grouped(position.arrival + 1)} of ${grouped(counts.online)}`
      : 'The start',
  );

  /** A lesson may not let the run go as far as the thumb was dragged. */
  async function settle(slider: HTMLInputElement): Promise<void> {
    await scene.cursor.arrived;
    if (slider.isConnected) slider.valueAsNumber = tick;
  }
</script>

<div class="timeline-box grow">
  {@render children?.()}
  <div class="track" aria-hidden="true">
    {#if counts.online <= MOST_SEGMENTED}
      {#each arrivals as { arrival, label } (arrival)}
        <div class="group" class:current={arrival === position.arrival} {...mark({ arrival })}>
          <div class="segments">
            {#each range(phases) as phase (phase)}<i class:done={arrival * phases + phase < tick}
              ></i>{/each}
          </div>
          <div class="clipped label">{label}</div>
        </div>
      {/each}
    {:else}
      <div class="group current">
        <div class="segments"><i><i class="done" style:width="{tick * cell}%"></i></i></div>
        <div class="clipped label">{place}</div>
      </div>
    {/if}
  </div>
  <!-- Shifted by half a cell, so that a click on a segment lands on that segment's phase. -->
  <input
    class="timeline"
    type="range"
    aria-label="Timeline"
    aria-valuetext={tick > 0 ? `${place}, ${phaseName(position.phase, settings.algorithm)}` : place}
    aria-valuemin={0}
    aria-valuemax={lastTick}
    aria-valuenow={tick}
    min="0"
    max={lastTick}
    value={tick}
    style:left="{-Math.min(2, cell / 2)}%"
    oninput={({ currentTarget }) => step(scene, () => currentTarget.valueAsNumber)}
    onchange={({ currentTarget }) => settle(currentTarget)}
  />
  {#each notes as note (`${note.arrival} ${note.phase}`)}
    <button
      class="pin"
      style:left="{Math.max(0, note.tick - 0.5) * cell}%"
      aria-label="Note: {shortened(spoken(note.text), 80)}"
      data-note={note.text}
      onfocus={pointer.followFocus}
      onblur={pointer.clear}
      onclick={() => step(scene, () => note.tick)}
    ></button>
  {/each}
</div>

<style>
  .timeline-box {
    position: relative;
    min-height: 3rem;
    margin-inline: 0.8rem;
    padding-top: var(--above-track);
  }

  .track,
  .segments {
    display: flex;
  }

  .group {
    flex: 1;
    min-width: 0;
    padding-right: 5px;
    color: var(--muted);
  }

  .segments {
    gap: 1.5px;
  }

  i {
    display: block;
    flex: 1;
    height: 0.55rem;
    border-radius: 3px;
    background: var(--line);
  }

  .done {
    background: var(--ink);
  }

  .label {
    font-size: 0.88rem;
  }

  .current,
  .group[data-lit] {
    color: var(--ink);
    font-weight: 560;
  }

  input {
    position: absolute;
    top: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 4px;
    background: none;
    appearance: none;
    cursor: pointer;
  }

  input::-webkit-slider-thumb {
    width: 1px;
    opacity: 0;
    appearance: none;
  }

  input::-moz-range-thumb {
    width: 1px;
    opacity: 0;
  }

  button.pin {
    min-height: 0;
    position: absolute;
    top: calc(var(--above-track) - 1.05rem);
    width: 0.8rem;
    height: 0.8rem;
    padding: 0;
    border: 1px solid var(--warn);
    border-radius: 50% 50% 0;
    background: var(--gold);
    transform: translateX(-50%) rotate(45deg);
  }
</style>
