<script lang="ts">
  import type { Marks } from '../../../shared/marks.ts';
  import { plural } from '../../../shared/words.ts';
  import Inlines from '../../text/Inlines.svelte';

  const { marks }: { marks: Marks } = $props();
</script>

{#each marks.questions as { key, page, wording, rightAnswer, right, answered, commonestWrong, texts } (key)}
  <section aria-label={key.toUpperCase()}>
    <h3>{key.toUpperCase()}. <Inlines inlines={wording} /></h3>
    <p class="small muted">{page}</p>
    {#if rightAnswer === null}
      <dl>
        {#each texts as { student, text }, index (index)}
          <dt><bdi>{student}</bdi></dt>
          <dd>{text}</dd>
        {:else}
          <dt>Nobody</dt>
          <dd>answered.</dd>
        {/each}
      </dl>
    {:else}
      <p class="row">
        <meter value={right} max={marks.students.length} aria-label="Right"></meter>
        {right} right of {answered} answered. The answer is {rightAnswer}.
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
    grid-template-columns: 12rem 1fr;
    gap: 0.3rem 1rem;
    margin: 0.4rem 0 0;
  }

  dt,
  b {
    font-weight: 620;
  }

  dd {
    margin: 0;
    white-space: pre-wrap;
  }
</style>
