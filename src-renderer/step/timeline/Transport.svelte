<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import { type Component, untrack } from 'svelte';
  import { type CommandId, COMMANDS } from '../../../shared/requests/commands.ts';
  import { tickOf, phaseName, phasesOf } from '../../../shared/run/position.ts';
  import type { SessionInfo } from '../../../shared/sessions/snapshot.ts';
  import { answer } from '../../state/answer.svelte.ts';
  import { ask } from '../../state/ask.ts';
  import { runCommand, step } from '../../state/commands.ts';
  import { hint } from '../../state/keys.ts';
  import { hidesWinners, overview } from '../../state/overview.svelte.ts';
  import { player } from '../../state/player.svelte.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { provideScene, type Scene, useScene } from '../../state/scene.ts';
  import Backdrop from './Backdrop.svelte';
  import JumpMenu from './JumpMenu.svelte';
  import Timeline from './Timeline.svelte';

  interface Props {
    notes?: SessionInfo['notes'];
    /** The run to move through, where the picture may stand behind it. */
    run?: Scene;
  }

  const { notes = [], run }: Props = $props();

  const scene = provideScene(untrack(() => run) ?? useScene());
  const { tick, position, settings } = $derived(scene.frame);
  const arrivals = $derived(scene.frame.counts.online);
  const gamma = $derived(scene.frame.guarantee.gamma);

  /** A lesson's timeline stays plain: its events would give away the answers to its questions. */
  const isSession = scene.id === undefined;
  const whole = new Query(
    () => (isSession ? ask('runTimeline', {}) : null),
    () => isSession && overview.version,
  );
</script>

{#snippet control(
  command: CommandId,
  Icon: Component<{ size: string }>,
  label: string = COMMANDS[command].label,
)}
  <button
    class="quiet"
    aria-label={label}
    data-tip={hint(command, label)}
    onclick={() => (command === 'next' && answer.reveal()) || runCommand(command, scene)}
  >
    <Icon size="1.25em" />
  </button>
{/snippet}

<div class="row transport" class:tall={isSession}>
  <div class="row tight not-presented" role="group" aria-label="Playback">
    {@render control('start', SkipBack)}
    {@render control('previous', ChevronLeft)}
    {@render control('play', player.isPlaying ? Pause : Play, player.isPlaying ? 'Pause' : 'Play')}
    {@render control('next', ChevronRight)}
    {@render control('end', SkipForward)}
    {@render control('replay', RotateCcw)}
    <button
      class="quiet small speed"
      aria-label="Speed {player.speed}×"
      data-tip="Speed (+ and −)"
      onclick={() => player.cycleSpeed()}
    >
      {player.speed}×
    </button>
    {#if isSession}<JumpMenu run={whole.value} />{/if}
  </div>
  <Timeline {notes}>
    {#if whole.value}
      <Backdrop
        run={whole.value}
        {arrivals}
        {gamma}
        showsResets={!answer.isHeld}
        showsDisposals={!answer.isHeld && !hidesWinners()}
      />
    {/if}
  </Timeline>
  <div class="row tight" role="group" aria-label="Phases">
    {#each phasesOf(settings.algorithm) as phase (phase)}
      <button
        class="quiet small phase"
        aria-pressed={tick > 0 && phase === position.phase}
        onclick={() =>
          step(scene, () =>
            tickOf({ arrival: Math.max(0, position.arrival), phase }, settings.algorithm),
          )}
      >
        {phaseName(phase, settings.algorithm)}
      </button>
    {/each}
  </div>
</div>

<style>
  .transport {
    --above-track: 1.1rem;

    height: 3.6rem;
    padding: 0 1rem 0 0.6rem;
    border-top: 1px solid var(--line);
  }

  .tall {
    --above-track: 1.6rem;
  }

  @media (min-width: 861px) and (min-height: 760px) {
    .tall {
      --above-track: 2.5rem;

      height: 4.7rem;
    }
  }

  .tight {
    gap: 0;
  }

  .speed {
    width: 2.8rem;
    color: var(--muted);
  }

  button.phase {
    padding-inline: 0.65rem;
    border-radius: 1rem;
  }

  .phase[aria-pressed='false'] {
    color: var(--muted);
  }

  @media (max-width: 860px) {
    .transport {
      flex-wrap: wrap;
      justify-content: center;
      gap: 0 0.5rem;
      height: auto;
      padding: 0 0.3rem 0.2rem;
    }

    .transport > :global(.timeline-box) {
      flex-basis: 100%;
      order: -1;
    }

    button.quiet {
      min-width: 2.9rem;
    }

    button.phase {
      padding-inline: 0.4rem;
    }
  }
</style>
