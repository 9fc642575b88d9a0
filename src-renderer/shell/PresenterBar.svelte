<!--
@component
What a presenter needs without leaving the presentation. It is one small handle until it is pointed at,
so that it covers no view's own controls, and it fades while the pointer rests.
-->
<script lang="ts">
  import Menu from '@lucide/svelte/icons/menu';
  import { course } from '../state/course.svelte.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { inLesson, stepLayers } from '../scene/layers.svelte.ts';
  import { togglePresenting } from '../screen/present.ts';
  import { theme } from '../screen/theme.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import LayersMenu from '../step/stage/LayersMenu.svelte';
  import { views } from './views.ts';

  const SHOWN_MS = 2500;

  let moves = $state(0);
  let isAwake = $state(true);
  $effect(() => {
    void moves;
    isAwake = true;
    const timer = setTimeout(() => (isAwake = false), SHOWN_MS);
    return () => clearTimeout(timer);
  });

  let bar: HTMLElement;

  /** A presenter who steps on has done with the bar, even if one of its buttons still has the focus. */
  function stepAside({ key }: KeyboardEvent): void {
    if (['Tab', 'Shift', 'Enter', ' ', 'Escape'].includes(key)) return;
    isAwake = false;
    bar.querySelector<HTMLElement>('button:focus')?.blur();
  }

  const other = $derived(theme() === 'dark' ? 'light' : 'dark');
</script>

<svelte:window onkeydown={stepAside} onpointermove={() => moves++} onpointerdown={() => moves++} />

<div
  class="row small floating"
  bind:this={bar}
  class:awake={isAwake}
  role="group"
  aria-label="Presenter’s controls"
>
  <Menu size="1.3em" aria-hidden="true" />
  {#each views as [view, name] (view)}
    <button class="quiet" aria-pressed={ui.view === view} onclick={() => (ui.view = view)}>
      {name}
    </button>
  {/each}
  {#if ui.view === 'step'}
    <LayersMenu layers={stepLayers} algorithm={lab.frame.settings.algorithm} />
  {:else if inLesson.layers && course.isOpen}
    <LayersMenu layers={inLesson.layers} algorithm={course.frame.settings.algorithm} />
  {/if}
  <button class="quiet" onclick={() => (ui.presentedTheme = other)}>
    {other === 'dark' ? 'Dark' : 'Light'}
  </button>
  <button onclick={togglePresenting}>Stop presenting</button>
</div>

<style>
  div {
    position: fixed;
    top: 0.1rem;
    left: 0.1rem;
    flex-wrap: wrap;
    max-width: calc(100vw - 0.2rem);
    gap: 0.1rem;
    padding: 0.2rem;
    font-size: 0.86rem;
    opacity: 0;
    pointer-events: none;
    transition: opacity 0.2s;
  }

  div > :global(button) {
    font-size: inherit;
  }

  /* Folded, its buttons stay within reach of Tab. */
  div:not(:hover, :has(:global(:focus-visible), :global([aria-expanded='true']))) {
    flex-wrap: nowrap;
    align-items: start;
    width: calc(1.3em + 0.4rem + 2px);
    height: calc(1.3em + 0.4rem + 2px);
    gap: 0.4rem;
    overflow: clip;
  }

  div > :global(svg) {
    flex: none;
  }

  .awake,
  div:hover,
  div:has(:global(:focus-visible), :global([aria-expanded='true'])) {
    opacity: 1;
    pointer-events: auto;
  }
</style>
