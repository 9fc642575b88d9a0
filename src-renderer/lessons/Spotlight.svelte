<!--
  @component
  Rings the parts of its content that a lesson talks about. They are found by their data-part.
-->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Frame } from '../../shared/frames/frame.ts';
  import type { Part } from '../../shared/lessons/lesson.ts';
  import { isNarrow } from '../screen/widths.ts';
  import { ui } from '../screen/ui.svelte.ts';

  interface Props {
    parts: Part[];
    focus: number | null;
    frame: Frame;
    children: Snippet;
  }

  const { parts, focus, frame, children }: Props = $props();

  const MARGIN = 4;
  const IN_LANES: Part[] = ['levels', 'areas', 'reset', 'sequence'];

  let content: HTMLElement;
  let rings = $state.raw<
    { part: Part; left: number; top: number; width: number; height: number }[]
  >([]);

  function selectorFor(part: Part): string {
    if (!IN_LANES.includes(part)) return `[data-part=${part}]`;
    const lane = focus === null ? '[data-lane]' : `[data-lane="${focus}"]`;
    // A ring around a plot takes in the line above it, and a reset is too thin to ring by itself.
    const plot = `${lane}${part === 'reset' ? ':has([data-part=reset])' : ''} :is([data-part=levels], [data-part=areas])`;
    return part === 'levels' || part === 'reset' ? plot : `${lane} [data-part=${part}]`;
  }

  function measure(): void {
    const origin = content.getBoundingClientRect();
    rings = parts.flatMap((part) => {
      const boxes = [...content.querySelectorAll(selectorFor(part))].map((element) =>
        element.getBoundingClientRect(),
      );
      if (boxes.length === 0) return [];
      const left = Math.max(origin.left + 2, Math.min(...boxes.map((box) => box.left)) - MARGIN);
      const top = Math.min(...boxes.map((box) => box.top)) - MARGIN;
      const [right, bottom] = (['right', 'bottom'] as const).map(
        (side) => Math.max(...boxes.map((box) => box[side])) + MARGIN,
      );
      return [
        {
          part,
          left: left - origin.left,
          top: top - origin.top,
          width: right - left,
          height: bottom - top,
        },
      ];
    });
  }

  /** Where the pictures scroll, the one that is talked about comes into view. */
  function showFirstRing(): void {
    const pane = content.parentElement?.parentElement;
    if (!isNarrow.current || !pane) return;
    const ring = rings.at(0);
    // A figure that fills the pane comes whole, with its controls.
    const whole = ring && content.querySelector(selectorFor(ring.part))?.closest('[data-whole]');
    const wholeTop =
      whole && whole.getBoundingClientRect().top - content.getBoundingClientRect().top;
    pane.scrollTo({ top: wholeTop ?? (ring ? ring.top - 36 : 0) });
  }

  const firstRing = $derived(
    rings.length > 0 ? `${rings[0].part} ${Math.round(rings[0].top)}` : '',
  );
  $effect(() => {
    void [parts, firstRing];
    untrack(showFirstRing);
  });

  $effect(() => {
    void [parts, focus, frame];
    let request = 0;
    const measureSoon = (): void => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(measure);
    };
    // Figures draw themselves only once they know their size.
    const observer = new MutationObserver(measureSoon);
    observer.observe(content, { childList: true, subtree: true, attributeFilter: ['viewBox'] });
    measureSoon();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
    };
  });
</script>

<div class="spotlight">
  <div class="content" bind:this={content}>{@render children()}</div>
  {#each ui.enlarged ? [] : rings as { part, left, top, width, height } (part)}
    <div
      class="ring"
      data-ring={part}
      style:left="{left}px"
      style:top="{top}px"
      style:width="{width}px"
      style:height="{height}px"
    ></div>
  {/each}
</div>

<style>
  .spotlight {
    position: relative;
  }

  .content {
    height: 100%;
  }

  .ring {
    position: absolute;
    z-index: -1;
    border: 2px solid var(--gold);
    border-radius: 8px;

    pointer-events: none;
    transition: all 0.25s;
  }
</style>
