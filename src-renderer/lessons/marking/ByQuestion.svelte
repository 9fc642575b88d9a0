<script lang="ts">
  import type { Marks } from '../../../shared/lessons/marks.ts';
  import { plural } from '../../../shared/run/words.ts';
  import { marking } from '../../state/marking.svelte.ts';
  import Inlines from '../../text/Inlines.svelte';
  import NumberField from '../../widgets/NumberField.svelte';
  import MarkField from './MarkField.svelte';

  const { marks }: { marks: Marks } = $props();
</script>

{#each marks.questions as question, column (question.key)}
  {@const { key, page, wording, rightAnswer, worth, right, answered, commonestWrong } = question}
  {@const given = marks.students.filter(({ answers }) => answers[column].answer !== null)}
  <section aria-label={key.toUpperCase()}>
    <h3>{key.toUpperCase()}. <Inlines inlines={wording} /></h3>
    <p class="small muted">{page}</p>
    {#if rightAnswer === null}
      <p class="row small">
        Out of
        <NumberField
          label="{key.toUpperCase()} is out of"
          value={worth}
          width={3.2}
          oncommit={(worth) => worth > 0 && marking.change({ kind: 'worth', question: key, worth })}
        />
      </p>
      <dl>
        {#each given as student (student.file)}
          {@const cell = student.answers[column]}
          <dt><bdi>{student.student}</bdi> <bdi class="small muted">{student.id}</bdi></dt>
          <dd>{cell.answer}</dd>
          <dd><MarkField {student} {question} {cell} /></dd>
        {:else}
          <dt>Nobody</dt>
          <dd>answered.</dd>
        {/each}
      </dl>
    {:else}
      <p class="row">
        <meter value={right} max={marks.students.length} aria-label="Right"></meter>
        {right} right of {answered} answered.
        {given.every(({ answers }) => answers[column].rightAnswer === rightAnswer)
          ? `The answer is ${rightAnswer}.`
          : 'The answer is not the same for everyone.'}
      </p>
      {#if commonestWrong}
        <p>
          The commonest wrong answer is <b><bdi>{commonestWrong.answer}</bdi></b>, from {plural(
            commonestWrong.count,
            'student',
          )}.
        </p>
      {/if}
    {/if}
  </section>
{/each}

<style>
  section {
    padding-top: 0.6rem;
    border-top: 1px solid var(--line);
  }

  dl {
    display: grid;
    grid-template-columns: 12rem 1fr auto;
    align-items: baseline;
    gap: 0.3rem 1rem;
    margin: 0.4rem 0 0;
  }

  dt,
  b {
    font-weight: 620;
  }

  dt .muted {
    font-weight: normal;
  }

  dd {
    margin: 0;
    white-space: pre-wrap;
  }
</style>
