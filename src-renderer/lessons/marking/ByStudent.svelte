<script lang="ts">
  import type { Marks } from '../../../shared/answers.ts';
  import { shortened } from '../../../shared/words.ts';

  const { marks }: { marks: Marks } = $props();

  const SIGNS = { right: '✓', partly: '✗ partly', wrong: '✗' };
</script>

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
        <th scope="row" data-tip={file}><bdi>{student}</bdi></th>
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
