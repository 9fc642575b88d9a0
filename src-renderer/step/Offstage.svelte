<!--
@component
Keeps its content laid out while it is not shown. The content is then not painted, and no pointer,
Tab key or screen reader reaches it.
-->
<script lang="ts" module>
  import { getContext, setContext } from 'svelte';

  const KEY = Symbol('is shown');

  export function useIsShown(): () => boolean {
    return getContext<(() => boolean) | undefined>(KEY) ?? (() => true);
  }

  /**
   * For state that belongs to the frame on screen. The result is `expected` until the component is
   * shown, follows `live` while it is, and then stays as it was.
   */
  export function whileShown<Value>(live: () => Value, expected: () => Value): () => Value {
    const isShown = useIsShown();
    let last: { value: Value } | undefined;
    return () => {
      if (isShown()) last = { value: live() };
      return last ? last.value : expected();
    };
  }
</script>

<script lang="ts">
  import { type Snippet, untrack } from 'svelte';

  interface Props {
    isShown: boolean;
    /** Whether it takes its size from its box, and not from its content. */
    fillsBox?: boolean;
    children: Snippet;
  }

  const { isShown, fillsBox = false, children }: Props = $props();

  const shown = $derived(isShown);
  setContext(KEY, () => shown);

  /** The browser does not lay out hidden content, so it is unhidden for one measurement. */
  function layOut(holder: HTMLElement): void {
    if (!holder.isConnected || shown) return;
    holder.style.contentVisibility = 'visible';
    holder.getBoundingClientRect();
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
