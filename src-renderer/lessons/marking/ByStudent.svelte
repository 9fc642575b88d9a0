<script lang="ts">
  import type { Marks } from '../../../shared/marks.ts';
  import { shortened } from '../../../shared/words.ts';

  const { marks }: { marks: Marks } = $props();

  const SIGNS = { right: '✓', partly: '✗ partly', wrong: '✗' };
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div tabindex="0" role="region" aria-label="Each student’s answers">
  <table class="data">
    <thead>
      <tr>
        <th>Student</th>
        <th>Score</th>
        {#each marks.questions as { key, question } (key)}<th class="text" data-tip={question}>
            {key.toUpperCase()}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each marks.students as { student, file, score, answers }, row (row)}
        <tr>
          <th scope="row" data-tip={`${student}\n${file}`}><bdi>{shortened(student, 32)}</bdi></th>
          <td>{score} of {marks.outOf}</td>
          {#each answers as { answer, verdict }, column (column)}
            <td class="text" data-tip={answer ?? 'No answer'}>
              {#if verdict}<span class={verdict === 'right' ? 'good' : 'bad'}>
                  {SIGNS[verdict]}
                </span>{/if}
              <bdi>{shortened(answer ?? '–', 28)}</bdi>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
    white-space: nowrap;
  }

  /* The names stay in sight while many questions scroll by. */
  th:first-child {
    position: sticky;
    left: 0;
    background: var(--paper);
  }
</style>
