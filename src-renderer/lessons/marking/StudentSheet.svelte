<!--
@component
One student's work: what is unsure, which file counts, and a mark for each answer.
-->
<script lang="ts">
  import type { Marks, StudentMarks } from '../../../shared/lessons/marks.ts';
  import { marking } from '../../state/marking.svelte.ts';
  import Inlines from '../../text/Inlines.svelte';
  import { dateOf } from './date.ts';
  import MarkField from './MarkField.svelte';

  const { marks, student }: { marks: Marks; student: StudentMarks } = $props();

  const isFlagged = (...kinds: string[]): boolean =>
    student.flags.some(({ kind }) => kinds.includes(kind));
  const count = (file: string): Promise<void> => marking.change({ kind: 'file', file });
  const setApart = (file: string, isOwn: boolean): Promise<void> =>
    marking.change({ kind: 'row', file, isOwn });
</script>

<section class="stack" aria-label="The work of {student.student}">
  {#each student.flags as { text }, index (index)}<p class="flag">{text}</p>{/each}
  {#if student.files.length > 1}
    <div class="stack" role="radiogroup" aria-label="The file that counts">
      {#each student.files as { file, savedAt, answered, right } (file)}
        <div class="row small">
          <label class="grow">
            <input
              type="radio"
              name="counted"
              checked={file === student.file}
              onchange={() => count(file)}
            />
            <span>
              {right} right of {answered} answered{savedAt ? `, saved ${dateOf(savedAt)}` : ''}
              <bdi class="muted">{file}</bdi>
            </span>
          </label>
          {#if file !== student.file}
            <button class="link" onclick={() => setApart(file, true)}>Another student’s</button>
          {:else if isFlagged('conflict', 'merged')}
            <button class="link" onclick={() => count(file)}>Keep this one</button>
          {/if}
        </div>
      {/each}
    </div>
  {:else}
    <p class="small muted"><bdi>{student.file}</bdi></p>
  {/if}
  {#if isFlagged('namesake') || student.isSetApart}
    <p class="row small">
      <button class="link" onclick={() => setApart(student.file, false)}>
        Join to the row with the same name
      </button>
      {#if !student.isSetApart && student.files.length === 1}
        <button class="link" onclick={() => setApart(student.file, true)}>Keep apart</button>
      {/if}
    </p>
  {/if}
  {#each marks.questions as question, column (question.key)}
    {@const cell = student.answers[column]}
    <div class="answer">
      <div>
        <p class="small muted">
          {question.key.toUpperCase()}. <Inlines inlines={question.wording} />
        </p>
        <p>
          <bdi>{cell.answer ?? 'No answer'}</bdi>
          {#if cell.rightAnswer !== null && cell.verdict !== 'right'}
            <span class="small muted">The answer is {cell.rightAnswer}.</span>
          {/if}
        </p>
      </div>
      <MarkField {student} {question} {cell} />
    </div>
  {/each}
</section>

<style>
  .stack {
    gap: 0.5rem;
  }

  section {
    position: sticky;
    left: 0;
    box-sizing: border-box;
    width: calc(100cqw - 1.5rem);
    padding: 0.4rem 0 0.8rem 1rem;
    text-align: left;
    white-space: normal;
  }

  .flag {
    padding-left: 0.6rem;
    border-left: 3px solid var(--gold);
  }

  label bdi {
    display: block;
  }

  .link {
    white-space: nowrap;
  }

  .answer {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 1rem;
    align-items: center;
  }

  .answer bdi {
    margin-right: 0.5rem;
    white-space: pre-wrap;
  }
</style>
