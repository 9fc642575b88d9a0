<!--
@component
Keeps its content laid out while it is not shown. The content is then not painted, and no pointer,
Tab key or screen reader reaches it.
-->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { HeldAnimations } from './held-animations.svelte.ts';
  import { provideIsShown } from './shown.ts';

  interface Props {
    isShown: boolean;
    /** Whether it takes its size from its box, and not from its content. */
    fillsBox?: boolean;
    children: Snippet;
  }

  const { isShown, fillsBox = false, children }: Props = $props();

  const shown = $derived(isShown);
  provideIsShown(() => shown);

  const animations = new HeldAnimations(() => shown);

  /** The browser does not lay out hidden content, so it is unhidden for one measurement. */
  function layOut(holder: HTMLElement): void {
    if (!holder.isConnected || shown) return;
    holder.style.contentVisibility = 'visible';
    holder.getBoundingClientRect();
    animations.hold(holder);
    holder.style.contentVisibility = '';
  }

  function keepLaidOut(holder: HTMLElement): (() => void) | undefined {
    if (untrack(() => shown)) return undefined;
    const observer = new MutationObserver(() => layOut(holder));
    observer.observe(holder, { subtree: true, childList: true });
    queueMicrotask(() => layOut(holder));
    return () => observer.disconnect();
  }
</script>

<span
  class:offstage={!shown}
  class:fills={fillsBox}
  aria-hidden={shown ? undefined : true}
  {@attach keepLaidOut}
>
  {@render children()}
</span>

<style>
  span {
    display: block;
    contain: layout style;
  }

  /* A box whose size cannot change is not laid out again when it is shown. */
  .fills {
    position: absolute;
    inset: 0;
    contain: size layout style;
  }

  /* Behind what is shown, or its empty box would catch the pointer. */
  .offstage {
    z-index: -1;
    content-visibility: hidden;
  }

  @supports not (content-visibility: hidden) {
    .offstage {
      display: none;
    }
  }
</style>
