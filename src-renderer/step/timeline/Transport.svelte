<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { type Component, untrack } from 'svelte';
  import { type CommandId, COMMANDS } from '../../../shared/requests/commands.ts';
  import { tickOf, phaseName, phasesOf } from '../../../shared/run/position.ts';
  import type { SessionInfo } from '../../../shared/sessions/snapshot.ts';
  import { answer } from '../../state/answer.svelte.ts';
  import { ask } from '../../host/ask.ts';
  import { runCommand, step } from '../../commands/commands.ts';
  import { hint } from '../../commands/keys.ts';
  import { extras } from '../../scene/layers.svelte.ts';
  import { hidesWinners, overview } from '../../state/overview.svelte.ts';
  import { player } from '../../scene/player.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { provideScene, type Scene, useScene } from '../../scene/scene.ts';
  import Backdrop from './Backdrop.svelte';
  import MoreMenu from './MoreMenu.svelte';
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
  const hasBackdrop = $derived(isSession && extras.has('ratio'));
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

<div class="row transport" class:tall={hasBackdrop}>
  <div class="row tight not-presented" role="group" aria-label="Playback">
    {@render control('previous', ChevronLeft)}
    {@render control('play', player.isPlaying ? Pause : Play, player.isPlaying ? 'Pause' : 'Play')}
    {@render control('next', ChevronRight)}
    <MoreMenu run={whole.value} />
  </div>
  <Timeline {notes}>
    {#if whole.value && hasBackdrop}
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
