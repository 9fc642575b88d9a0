<!--
@component
One of the stage's two drawings. Each has a layer of its own, so the browser swaps them without
painting either.
-->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { HeldAnimations } from '../held-animations.svelte.ts';
  import { provideIsShown } from '../shown.ts';

  interface Props {
    isShown: boolean;
    /** The position that is drawn on it. */
    tick: number;
    children: Snippet;
  }

  const props: Props = $props();

  const { isShown, tick } = $derived(props);
  provideIsShown(() => isShown);

  const animations = new HeldAnimations(() => isShown);

  function holdStill(buffer: HTMLElement): void {
    void tick;
    if (!untrack(() => isShown)) animations.hold(buffer);
  }
</script>

<div
  class="buffer"
  class:offstage={!isShown}
  aria-hidden={isShown ? undefined : true}
  {@attach holdStill}
>
  {@render props.children()}
</div>

<style>
  /* Text on a clear layer would lose its subpixel smoothing. */
  .buffer {
    position: absolute;
    inset: 0;
    contain: size layout style;
    background: var(--paper);
    will-change: opacity;
  }

  /* Behind the other, or it would catch the pointer. */
  .offstage {
    z-index: -1;
    opacity: 0;
  }

  @media print {
    .offstage {
      display: none;
    }
  }
</style>
