<!--
@component
A question: open until Check or Show me settles it, and then solved.
-->
<script lang="ts">
  import type { Prediction } from '../../shared/lessons/lesson.ts';
  import { numberOf } from '../../shared/lessons/reading.ts';
  import { course } from '../state/course.svelte.ts';
  import { desk } from '../state/desk.svelte.ts';
  import Inlines from '../text/Inlines.svelte';
  import Answering from './Answering.svelte';
  import Solution from './Solution.svelte';
  import StudentForm from './StudentForm.svelte';

  /** `isPassed` is true once the page has gone on beyond it. */
  const { prediction, isPassed }: { prediction: Prediction; isPassed: boolean } = $props();

  const { varies, set } = $derived(course.place.lesson);
  const answer = $derived(course.workbook.attempt.answers[prediction.key]);
</script>

<div class="prediction" role="group" aria-label="Prediction">
  <p><b>Question {numberOf(prediction)}.</b> <Inlines inlines={prediction.question} /></p>
  {#if answer || (isPassed && !course.isAssessed)}
    <Solution {prediction} {answer} />
  {:else if course.isAssessed && !desk.student}
    <p class="small muted">To answer, first say above whose work this is.</p>
  {:else if course.isAssessed && desk.isShared && varies && set === null}
    <p class="small">Each student has their own numbers here, and your id picks yours.</p>
    <StudentForm action="Show my numbers" student={desk.student} onsay={(one) => desk.sign(one)} />
  {:else}
    <Answering {prediction} />
  {/if}
</div>

<style>
  .prediction {
    display: flex;
    flex-direction: column;
    gap: 0.45rem;
    margin-block: 0.6rem;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
    color: var(--ink);
  }

  .prediction :global(b) {
    font-weight: 620;
  }
</style>
