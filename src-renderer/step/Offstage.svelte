<!--
@component
Keeps its content alive, but in the document only while it is shown. So nothing that reads the page
can come across it: not a screen reader, and not an export.
-->
<script lang="ts" module>
  import { getContext, setContext } from 'svelte';

  const KEY = Symbol('is shown');

  /** Tells a component whether it is in the document. */
  export function useIsShown(): () => boolean {
    return getContext<(() => boolean) | undefined>(KEY) ?? (() => true);
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    tag: 'g' | 'span';
    isShown: boolean;
    children: Snippet;
  }

  const { tag, isShown, children }: Props = $props();

  const shown = $derived(isShown);
  setContext(KEY, () => shown);

  function takeOut(content: Element): (() => void) | undefined {
    if (shown) return undefined;
    const holder = content.parentNode;
    content.remove();
    return () => holder?.append(content);
  }
</script>

<!-- Svelte keeps its place by the outer element, so that one stays. -->
{#if tag === 'g'}
  <g><g {@attach takeOut}>{@render children()}</g></g>
{:else}
  <span><span {@attach takeOut}>{@render children()}</span></span>
{/if}
