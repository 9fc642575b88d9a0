<!--
@component
Draws the present in one buffer and, while the reader reads, the next step in another behind it. A
step forward swaps the two. Any other move redraws the buffer in front.
-->
<script lang="ts" generics="Content extends { frame: Frame }">
  import type { Snippet } from 'svelte';
  import type { Frame } from '../../../shared/frame.ts';
  import Buffer from './Buffer.svelte';

  interface Props {
    present: Content;
    /** Until it is known, the buffer behind stays as it is. */
    next: Content | undefined;
    drawing: Snippet<[Content]>;
  }

  const { present, next, drawing }: Props = $props();

  /** A swap would take the focus out of sight. */
  const holdsFocus = (): boolean => Boolean(document.activeElement?.closest('.buffer'));

  let last = { buffers: [] as Content[], front: 0 };
  const { buffers, front } = $derived.by(() => {
    const buffers = [...last.buffers];
    const back = 1 - last.front;
    const isReady = buffers.at(back)?.frame.tick === present.frame.tick;
    const front = isReady && !holdsFocus() ? back : last.front;
    buffers[front] = present;
    if (next) buffers[1 - front] = next;
    return (last = { buffers, front });
  });
</script>

{#each buffers as content, index (index)}
  <Buffer isShown={index === front} tick={content.frame.tick}>{@render drawing(content)}</Buffer>
{/each}
