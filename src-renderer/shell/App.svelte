<script lang="ts">
  import { provideSaving } from '../figure/saving.ts';
  import { saveBlob } from '../state/files.ts';
  import { lightTerm } from '../terms/term.ts';
  import { onKeyDown, onPointerDown } from '../commands/keys.ts';
  import { openDropped } from '../commands/dropped.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { pointer } from '../screen/pointer.svelte.ts';
  import StepView from '../step/StepView.svelte';
  import Tooltip from '../widgets/Tooltip.svelte';
  import Dialogs from '../dialogs/Dialogs.svelte';
  import Header from './Header.svelte';
  import PresenterBar from './PresenterBar.svelte';
  import { theme } from '../screen/theme.ts';
  import Messages from './Messages.svelte';
  import InstanceView from '../instance/InstanceView.svelte';
  import { ui } from '../screen/ui.svelte.ts';
  import Handout from '../handout/Handout.svelte';
  import LessonsView from '../lessons/LessonsView.svelte';
  import { canEdit } from '../host/bridge.ts';
  import { player } from '../scene/player.svelte.ts';
  import { onFullscreenChange } from '../screen/present.ts';
  import ExperimentsView from '../experiments/ExperimentsView.svelte';
  import SelectorView from '../selector/SelectorView.svelte';
  import Opening from '../opening/Opening.svelte';
  import OverviewView from '../overview/OverviewView.svelte';
  import { course } from '../state/course.svelte.ts';
  import { start } from '../state/start.svelte.ts';

  const VIEWS = {
    step: StepView,
    overview: OverviewView,
    experiments: ExperimentsView,
    selector: SelectorView,
    lessons: LessonsView,
    handout: Handout,
    instance: InstanceView,
  };

  const View = $derived(VIEWS[ui.view]);

  const lessonId = $derived(course.isOpen ? course.place.lesson.id : null);

  provideSaving(saveBlob);
  void start.resume();
  $effect(() => start.remember(lessonId));

  $effect(() => {
    void ui.view;
    player.pause();
    ui.enlarged = null;
  });

  $effect(() => void document.documentElement.classList.toggle('presenting', ui.isPresenting));

  $effect(() => void (document.documentElement.dataset.theme = theme()));

  $effect(() => (pointer.term === undefined ? undefined : lightTerm(pointer.term)));

  const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.includes('Files') ?? false;

  /** Entering counts too: a drop can come just as the element under the pointer changes. */
  function allowDrop(event: DragEvent): void {
    if (carriesFiles(event)) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    if (!event.dataTransfer || !carriesFiles(event) || !canEdit) return;
    event.preventDefault();
    void openDropped(event.dataTransfer);
  }
</script>

<svelte:head>
  <title>{lab.isReady ? `${lab.session.title} – ` : ''}OCS Lab</title>
</svelte:head>

<svelte:window
  onkeydown={(event) => (!start.game || event.ctrlKey || event.metaKey) && onKeyDown(event)}
  onkeydowncapture={pointer.clear}
  onpointerdown={onPointerDown}
  onpointermove={pointer.follow}
  onclick={() => (pointer.tip = null)}
  ondragenter={allowDrop}
  ondragover={allowDrop}
  ondrop={drop}
/>
<svelte:body onpointerleave={pointer.clear} />

<svelte:document onfullscreenchange={onFullscreenChange} />

<div class="app">
  {#if lab.isReady && start.game}
    <main><Opening /></main>
    <Dialogs />
  {:else if lab.isReady && start.isSettled}
    {#if ui.isPresenting}<PresenterBar />{:else}<Header />{/if}

    <main>
      {#key lab.session.id}<View />{/key}
    </main>
    <Dialogs />
  {/if}
  <Messages />
  <Tooltip />
</div>

<style>
  .app {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);

    height: 100dvh;
    min-height: 560px;
  }

  @media print {
    .app {
      display: block;
      min-width: 0;
      height: auto;
    }

    .app > :global(:not(main)) {
      display: none;
    }
  }

  main {
    grid-row: 3;
    position: relative;
    min-height: 0;
  }
</style>
