<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import { tick } from 'svelte';
  import { messageOf } from '../../shared/basics/errors.ts';
  import { canEdit } from '../host/bridge.ts';
  import { notices } from '../host/notices.svelte.ts';
  import { pointer } from '../screen/pointer.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import { pdfOf, pngOf, svgOf } from './picture.ts';
  import { useSaving } from './saving.ts';

  const { box, title, id }: { box: HTMLElement; title: string; id: string } = $props();

  const saveBlob = useSaving();
  const isEnlarged = $derived(ui.enlarged === id);
  let lines = $state.raw<string[] | null>(null);

  function shownDrawing(): SVGSVGElement {
    const svg = box.querySelector<SVGSVGElement>('svg.figure');
    if (!svg) throw new Error('the figure has no drawing');
    return svg;
  }

  /** Every mark carries its exact values for the tooltip, and together they are the figure in words. */
  function readMarks(svg: SVGSVGElement): string[] {
    const tips = [...svg.querySelectorAll('[data-tip]:not(.formula)')].map(
      (mark) => mark.getAttribute('data-tip') ?? '',
    );
    const words = [...svg.querySelectorAll('text')].flatMap((text) =>
      text.closest('[aria-hidden]') ? [] : [text.textContent],
    );
    return tips.length > 0
      ? [...new Set(tips)].map((tip) => tip.replaceAll('\n', '; '))
      : [words.join('; ')];
  }

  const WRITERS = {
    svg: (svg: SVGSVGElement) => Promise.resolve(new Blob([svgOf(svg)], { type: 'image/svg+xml' })),
    png: (svg: SVGSVGElement) => pngOf(svgOf(svg)),
    pdf: pdfOf,
  };
  const TYPES = canEdit ? (['svg', 'png', 'pdf'] as const) : (['svg', 'png'] as const);

  async function save(type: keyof typeof WRITERS): Promise<void> {
    // What the pointer has lit up is no part of the figure.
    pointer.clear();
    await tick();
    const blob = await WRITERS[type](shownDrawing()).catch((error: unknown) =>
      notices.refuse(`The figure could not be saved: ${messageOf(error)}`),
    );
    if (blob) await saveBlob(`${title.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()}.${type}`, blob);
  }
</script>

<div
  class="tools floating small"
  class:ready={pointer.isActive}
  class:shown={isEnlarged && !ui.isPresenting}
>
  <button
    class="quiet not-presented"
    aria-label="{title}: as text"
    onclick={() => (lines = readMarks(shownDrawing()))}
  >
    Text
  </button>
  {#each TYPES as type (type)}
    <button
      class="quiet not-presented"
      aria-label="{title}: save as {type.toUpperCase()}"
      onclick={() => save(type)}
    >
      {type.toUpperCase()}
    </button>
  {/each}
  <button
    class="quiet"
    aria-label="{title}: {isEnlarged ? 'shrink' : 'enlarge'}"
    data-tip={isEnlarged ? 'Shrink (Esc)' : 'Fill the screen'}
    onclick={() => (ui.enlarged = isEnlarged ? null : id)}
  >
    {#if isEnlarged}<Minimize size="1.1em" />{:else}<Maximize size="1.1em" />{/if}
  </button>
</div>

{#if lines}
  <Dialog {title} width={48} onclose={() => (lines = null)}>
    <ul>
      {#each lines as line (line)}<li>{line}</li>{/each}
    </ul>
  </Dialog>
{/if}

<style>
  .tools {
    position: absolute;
    /* Just above the drawing, so that they cover none of it. */
    top: var(--tools-top, -2rem);
    right: var(--tools-right, 0);
    z-index: 5;
    display: flex;
    padding: 0;
    opacity: 0;
    pointer-events: none;
    transition: opacity 0.15s;
  }

  :global(figure:hover) > .ready,
  .tools:has(:focus-visible),
  .shown {
    opacity: 1;
    pointer-events: auto;
  }

  button {
    padding-block: 0.25rem;
  }

  ul {
    margin: 0;
    padding-left: 1.2rem;
    overflow-wrap: anywhere;
  }
</style>
