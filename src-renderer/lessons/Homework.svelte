<!--
@component
The reader's score, and the answers to hand in: as a file, or as text where a download is blocked.
-->
<script lang="ts">
  import { type AnswerFile, answersAsText } from '../../shared/lessons/answer-file.ts';
  import { questionsOf, scoreOf } from '../../shared/lessons/answers.ts';
  import { answerFileOf, handedIn, type Student } from '../../shared/lessons/attempt.ts';
  import { plural } from '../../shared/run/words.ts';
  import { course } from '../state/course.svelte.ts';
  import { desk } from '../state/desk.svelte.ts';
  import { saveBlob } from '../state/files.ts';
  import StudentForm from './StudentForm.svelte';

  const { lesson, work, reading } = $derived(course.place);
  const { score, outOf } = $derived(scoreOf(questionsOf(lesson), work.attempt.answers));
  const given = $derived(handedIn(lesson, work.attempt));
  const open = $derived(reading.open.filter(({ key }) => !given[key]));
  const { student } = $derived(desk);

  /** What was last given to the student. It is out of date, and put away, once the answers change. */
  let last = $state.raw<{ answers: string; text: string | null; isCopied: boolean } | null>(null);
  const outcome = $derived(last?.answers === JSON.stringify([desk.identity, given]) ? last : null);

  /** Read afresh, so that it has what any other tab has added. */
  async function fileOf(signed: Student): Promise<AnswerFile> {
    desk.sign(signed);
    await course.reopen();
    const { lesson, work } = course.place;
    return answerFileOf(lesson, work.attempt, signed, new Date());
  }

  function remember(text: string | null, isCopied: boolean): void {
    last = { answers: JSON.stringify([desk.identity, given]), text, isCopied };
  }

  async function save(signed: Student): Promise<void> {
    const file = await fileOf(signed);
    const name = [lesson.title, signed.name, signed.id]
      .flatMap((part) => part.slice(0, 50) || [])
      .join(' - ')
      .toWellFormed()
      .replace(/[^\p{L}\p{N} -]+/gu, '_');
    const json = `${JSON.stringify(file, null, 1)}\n`;
    await saveBlob(`${name}.answers.json`, new Blob([json], { type: 'application/json' }));
    remember(null, false);
  }

  async function copy(signed: Student): Promise<void> {
    const text = answersAsText(await fileOf(signed));
    remember(text, false);
    try {
      await navigator.clipboard.writeText(text);
      remember(text, true);
    } catch {
      // A frame may refuse the clipboard too. The text is on show, and selected.
    }
  }
</script>

{#snippet copyButton(signed: Student | null)}
  <button class="quiet" disabled={!signed} onclick={() => signed && copy(signed)}>
    Copy as text
  </button>
{/snippet}

<section class="stack" aria-label="Your answers">
  {#if !student}
    <p>To see your score or hand in, first say above whose work this is.</p>
  {:else}
    <p>
      {#if outOf > 0}<b>Your answers score {score} of {outOf}.</b>{/if}
      {#if open.length > 0}
        <button
          class="link"
          data-tip="Go to the first of them"
          onclick={() => course.goTo(open[0])}
        >
          {plural(open.length, 'question is', 'questions are')} still to be answered.
        </button>
      {/if}
    </p>
    {#if desk.isShared && student.name}
      <div class="row buttons">
        {@render copyButton(student)}
        <button onclick={() => save(student)}>Save answers</button>
      </div>
    {:else}
      <StudentForm {student} action="Save answers" onsay={save} children={copyButton} />
    {/if}
    {#if outcome?.text}
      <textarea
        aria-label="Your answers as text"
        class="small"
        rows="2"
        readonly
        value={outcome.text}
        {@attach (box) => box.select()}></textarea>
      <p class="small" role="status">
        {outcome.isCopied ? 'Copied. Paste all of it' : 'Copy all of this, and paste it'} where you hand
        in your work.
      </p>
    {:else if outcome && desk.isShared}
      <p class="small" role="status">
        Hand in the file from your downloads. If none came, this site blocks them: use Copy as text.
      </p>
    {/if}
  {/if}
</section>

<style>
  section {
    gap: 0.4rem;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
  }

  .buttons {
    justify-content: end;
  }

  b {
    font-weight: 620;
  }
</style>
