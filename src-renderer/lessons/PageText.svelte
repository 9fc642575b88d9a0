<!--
@component
A page's words as far as they have been read, without those that would give an open question away.
-->
<script lang="ts">
  import { tick } from 'svelte';
  import { numberOf, type OpenQuestion } from '../../shared/lessons/reading.ts';
  import { course } from '../state/course.svelte.ts';
  import Prose from '../text/Prose.svelte';
  import PredictionForm from './PredictionForm.svelte';

  const { page, beat, reading, picture, frame } = $derived(course.place);
  const shown = $derived(course.page.beats.slice(0, beat + 1));
  const awaited = $derived(reading.waitsFor({ page, beat }));
  const leftOut = $derived(reading.leftOut(picture, frame.tick).at(0));
  const spot = $derived(`${course.page.scene} ${beat}`);

  let scroller: HTMLElement;

  $effect(() => {
    void spot;
    void tick().then(() =>
      scroller?.querySelector('.beat:last-of-type')?.scrollIntoView({ block: 'nearest' }),
    );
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

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="text" bind:this={scroller} role="log" aria-label="This page" tabindex="0">
  {#if awaited && awaited.page !== page}
    {@render note('This page’s picture and numbers wait until', awaited)}
  {:else if leftOut}
    {@render note('The picture leaves out an earlier arrival until', leftOut)}
  {/if}
  {#each shown as one, index (one)}
    <div class="beat" class:earlier={index < beat}>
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
    overflow: hidden auto;
    font-size: 1.05rem;
  }

  .earlier {
    color: var(--muted);
  }

  .held {
    margin-block: 0.4rem;
    padding-left: 0.6rem;
    border-left: 3px solid var(--rule);
    color: var(--ink);
  }
</style>
