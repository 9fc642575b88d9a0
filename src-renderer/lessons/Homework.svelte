<!--
@component
The reader's score, and the file of answers to hand in.
-->
<script lang="ts" module>
  let student = $state('');
</script>

<script lang="ts">
  import type { AnswerFile } from '../../shared/answer-file.ts';
  import { questionsOf, scoreOf } from '../../shared/answers.ts';
  import type { Beat, Lesson } from '../../shared/lesson.ts';
  import { plural } from '../../shared/words.ts';
  import { course } from '../state/course.svelte.ts';
  import { saveBlob } from '../state/files.ts';

  const { lesson }: { lesson: Lesson } = $props();

  const { title, version, answers } = $derived(lesson);
  const questions = $derived(questionsOf(lesson));
  const { score, outOf } = $derived(scoreOf(questions, answers));
  const open = $derived(questions.filter(({ key }) => !answers[key]));

  function goToOpen(): void {
    const asks = ({ prediction }: Beat): boolean => prediction?.key === open[0].key;
    const page = lesson.pages.findIndex(({ beats }) => beats.some(asks));
    void course.showAt(lesson, page, lesson.pages[page].beats.findIndex(asks));
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const file: AnswerFile = {
      ocsLabAnswers: 1,
      student: student.trim(),
      lesson: { title, version },
      answers: answers as AnswerFile['answers'],
    };
    const name = `${title.slice(0, 50)} - ${file.student.slice(0, 50)}`
      .toWellFormed()
      .replace(/[^\p{L}\p{N} -]+/gu, '_');
    await saveBlob(
      `${name}.answers.json`,
      new Blob([`${JSON.stringify(file, null, 1)}\n`], { type: 'application/json' }),
    );
  }
</script>

<form class="stack" aria-label="Your answers" onsubmit={save}>
  <p>
    {#if outOf > 0}<b>Your first answers score {score} of {outOf}.</b>{/if}
    {#if open.length > 0}
      <button type="button" class="link" data-tip="Go to the first of them" onclick={goToOpen}>
        {plural(open.length, 'question is', 'questions are')} still to be answered.
      </button>
    {/if}
  </p>
  <div class="row">
    <input
      class="grow"
      aria-label="Your name"
      placeholder="Your name"
      maxlength="200"
      bind:value={student}
    />
    <button disabled={student.trim() === ''}>Save answers</button>
  </div>
</form>

<style>
  form {
    gap: 0.4rem;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
  }

  b {
    font-weight: 620;
  }
</style>
