<!--
@component
A page's words as far as they have been read, without those that would give an open question away.
Pointing at an earlier paragraph, or choosing it, brings its picture back.
-->
<script lang="ts">
  import { tick } from 'svelte';
  import { numberOf, type OpenQuestion } from '../../shared/lessons/reading.ts';
  import { course } from '../state/course.svelte.ts';
  import Prose from '../text/Prose.svelte';
  import PredictionForm from './PredictionForm.svelte';

  const { page, beat, heeded, reading, picture, frame } = $derived(course.place);
  const shown = $derived(course.page.beats.slice(0, beat + 1));
  const awaited = $derived(reading.waitsFor({ page, beat }));
  const leftOut = $derived(reading.leftOut(picture, frame.tick).at(0));
  const spot = $derived(`${course.page.scene} ${beat}`);

  /** A pointer that only crosses a paragraph changes nothing. */
  const DWELL_MS = 300;

  let scroller: HTMLElement;
  let pointer: [x: number, y: number] | null = null;
  let pointed: number | null = null;
  let dwelling: ReturnType<typeof setTimeout> | undefined;

  function beatAt(element: EventTarget | null): number | null {
    const words = element instanceof Element ? element.closest<HTMLElement>('.beat') : null;
    return words && Number(words.dataset.beat);
  }

  function follow({ type, target, clientX, clientY, pointerType }: PointerEvent): void {
    if (pointerType === 'touch') return;
    pointer = type === 'pointerleave' ? null : [clientX, clientY];
    const index = beatAt(target);
    if (index === pointed) return;
    pointed = index;
    clearTimeout(dwelling);
    if (index !== null) dwelling = setTimeout(() => course.heed(index), DWELL_MS);
  }

  /** A question's buttons turn the page, and must not turn its picture back. */
  function choose({ target }: MouseEvent): void {
    const index = beatAt(target);
    if (index !== null && !(target as Element).closest('button')) course.heed(index);
  }

  $effect(() => {
    void spot;
    void tick().then(() => {
      scroller?.querySelector('.beat:last-of-type')?.scrollIntoView({ block: 'nearest' });
      // Words that have come to lie under a resting pointer are not being pointed at.
      pointed = pointer && beatAt(document.elementFromPoint(...pointer));
    });
    return () => clearTimeout(dwelling);
  });
</script>

{#snippet note(words: string, question: OpenQuestion)}
  <p class="small held" role="note">
    {words}
    <button class="link" onclick={() => course.goTo(question)}>
      question {numberOf(question)}
    </button>
    is answered.
  </p>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions, a11y_click_events_have_key_events -->
<div
  class="text"
  bind:this={scroller}
  role="log"
  aria-label="This page"
  tabindex="0"
  onpointermove={follow}
  onpointerleave={follow}
  onclick={choose}
>
  {#if awaited && awaited.page !== page}
    {@render note('This page’s picture and numbers wait until', awaited)}
  {:else if leftOut}
    {@render note('The picture leaves out an earlier arrival until', leftOut)}
  {/if}
  {#each shown as one, index (one)}
    <div class="beat" class:unheeded={index !== heeded} data-beat={index}>
      {#if beat > 0}<button
          class="heed"
          aria-label="Show the figure of part {index + 1}"
          aria-current={index === heeded}
          onclick={() => course.heed(index)}
        ></button>{/if}
      {#if reading.showsText({ page, beat: index })}
        <Prose blocks={one.blocks} />
      {:else if awaited?.page === page && index === awaited.beat + 1}
        {@render note('The text and the picture go on when', awaited)}
      {/if}
      {#if one.prediction}<PredictionForm
          prediction={one.prediction}
          isPassed={index < beat}
        />{/if}
    </div>
  {/each}
</div>

<style>
  .text {
    flex: 1;
    min-height: 0;
    margin-left: -0.8rem;
    padding-left: 0.8rem;
    overflow: hidden auto;
    font-size: 1.05rem;
  }

  .beat {
    position: relative;
  }

  .unheeded {
    color: var(--muted);
  }

  /* A bar in the margin, beside the words that the picture belongs to. */
  .heed,
  .heed:hover:enabled {
    position: absolute;
    inset: 0 auto 0 -0.8rem;
    width: 0.8rem;
    min-height: 0;
    padding: 0 0.55rem 0 0.05rem;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    background: var(--bar, var(--line)) content-box;
  }

  .heed[aria-current='true'] {
    --bar: var(--gold);
  }

  .held {
    margin-block: 0.4rem;
    padding-left: 0.6rem;
    border-left: 3px solid var(--rule);
    color: var(--ink);
  }
</style>
