<script lang="ts">
  import { onKeyDown, onPointerDown } from '../state/keys.ts';
  import { openUpload } from '../state/files.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { pointer } from '../state/pointer.svelte.ts';
  import StepView from '../step/StepView.svelte';
  import Tooltip from '../widgets/Tooltip.svelte';
  import Dialogs from '../dialogs/Dialogs.svelte';
  import Header from './Header.svelte';
  import Messages from './Messages.svelte';
  import InstanceView from '../instance/InstanceView.svelte';
  import { ui } from '../state/ui.svelte.ts';

  const VIEWS = { step: StepView, instance: InstanceView };

  const View = $derived(VIEWS[ui.view]);

  const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.includes('Files') ?? false;

  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    void openUpload(file);
  }
</script>

<svelte:head>
  <title>{lab.isReady ? `${lab.session.title} – ` : ''}OCS Lab</title>
</svelte:head>

<svelte:window
  onkeydown={onKeyDown}
  onkeydowncapture={pointer.clear}
  onpointerdown={onPointerDown}
  onpointermove={pointer.follow}
  onclick={() => (pointer.tip = null)}
  ondragover={(event) => carriesFiles(event) && event.preventDefault()}
  ondrop={drop}
/>
<svelte:body onpointerleave={pointer.clear} />

<div class="app">
  {#if lab.isReady}
    <Header />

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
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 1000px;
    height: 100vh;
    min-height: 560px;
  }

  main {
    position: relative;
    min-height: 0;
  }
</style>
