<script lang="ts">
  import { questionsOf } from '../../shared/lessons/answers.ts';
  import type { Prediction } from '../../shared/lessons/lesson.ts';
  import { Reading } from '../../shared/lessons/reading.ts';
  import { ask } from '../host/ask.ts';
  import { canEdit } from '../host/bridge.ts';
  import { Query } from '../host/query.svelte.ts';
  import Prose from '../text/Prose.svelte';
  import { blocksOnPaper, inlinesOnPaper } from './instructions.ts';
  import NameLine from './NameLine.svelte';
  import { passagesOf } from './passages.ts';
  import PrintedPicture from './PrintedPicture.svelte';
  import PrintedQuestion from './PrintedQuestion.svelte';

  const { id, hasAnswers }: { id: string; hasAnswers: boolean } = $props();

  const lesson = new Query(() => ask('lesson', { id }));

  /** A page that was handed out as homework solves only what its reader has tried. */
  const isSolved = ({ key }: Prediction): boolean =>
    hasAnswers && (canEdit || lesson.value?.answers[key] !== undefined);

  function onPaper(prediction: Prediction): Prediction {
    const question = inlinesOnPaper(prediction.question, id);
    return question.length > 0 ? { ...prediction, question } : prediction;
  }

  /** On paper too, such a page keeps back what would give an open question away. */
  const reading = $derived(
    new Reading(lesson.value ?? { pages: [] }, (key) => !canEdit && !lesson.value?.answers[key]),
  );
</script>

{#if lesson.value}
  {@const { title, summary, pages } = lesson.value}
  <div class="part">
    <h2>{title}</h2>
    <p class="muted">{summary}</p>
    {#if !questionsOf({ pages }).every(isSolved)}<NameLine />{/if}
    {#each pages as page, index (page)}
      {#each passagesOf(page, isSolved) as { blocks, beat, hasPicture }, passage (beat)}
        {@const spot = { page: index, beat: page.beats.indexOf(beat) }}
        <div class:opening={passage === 0}>
          {#if passage === 0}<h3>{index + 1}. {page.title}</h3>{/if}
          {#if !reading.waitsFor(spot)}
            <Prose blocks={blocksOnPaper(blocks, id)} />
            {#if hasPicture}<PrintedPicture lesson={lesson.value} {reading} {spot} />{/if}
          {:else if !beat.prediction}
            <p class="muted">Left out, since it would give an open question away.</p>
          {/if}
        </div>
        {#if beat.prediction}
          <PrintedQuestion
            prediction={onPaper(beat.prediction)}
            isSolved={isSolved(beat.prediction)}
          />
        {/if}
      {/each}
    {/each}
  </div>
{/if}

<style>
  .part {
    overflow-wrap: anywhere;
  }

  .part:not(:first-child) {
    margin-top: 2rem;
    break-before: page;
  }

  /* A heading stays on one sheet with its first words and their figure. */
  .opening {
    break-inside: avoid;
  }

  h3 {
    margin-block: 1.2rem 0.4rem;
    font-size: 1.1rem;
  }
</style>
