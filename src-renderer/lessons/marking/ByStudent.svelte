<script lang="ts">
  import Sign from '../../figure/Sign.svelte';
  import FlagIcon from '@lucide/svelte/icons/flag';
  import type { Marks } from '../../../shared/lessons/marks.ts';
  import { shortened } from '../../../shared/run/words.ts';
  import StudentSheet from './StudentSheet.svelte';

  const { marks, onlyFlagged }: { marks: Marks; onlyFlagged: boolean } = $props();

  /** A file of the student whose work is open. It stays theirs when another file is made to count. */
  let opened = $state<string | null>(null);
  const open = $derived(
    marks.students.find(({ files }) => files.some(({ file }) => file === opened)),
  );
  const shown = $derived(
    marks.students.filter((one) => !onlyFlagged || one.flags.length > 0 || one === open),
  );
  const hasIds = $derived(marks.students.some(({ id }) => id !== ''));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div tabindex="0" role="region" aria-label="Each student’s answers">
  <table class="data">
    <thead>
      <tr>
        <th>Student</th>
        {#if hasIds}<th class="text">Id</th>{/if}
        <th>Score</th>
        {#each marks.questions as { key, question } (key)}<th class="text" data-tip={question}>
            {key.toUpperCase()}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each shown as one (one.files[0].file)}
        {@const { student, id, file, total, answers, flags } = one}
        <tr>
          <th scope="row">
            <button
              class="link"
              aria-expanded={one === open}
              onclick={() => (opened = one === open ? null : file)}
            >
              <bdi>{shortened(student, 32)}</bdi>
            </button>{#if flags.length > 0}<span
                class="flag"
                role="img"
                aria-label="Flagged"
                data-tip={flags.map(({ text }) => text).join('\n')}
              >
                <FlagIcon size="0.9em" />
              </span>{/if}
          </th>
          {#if hasIds}<td class="text"><bdi>{shortened(id, 20)}</bdi></td>{/if}
          <td>{total} of {marks.totalOutOf}</td>
          {#each answers as { answer, verdict, mark, isByLecturer }, column (column)}
            <td class="text" data-tip={answer ?? 'No answer'}>
              {#if isByLecturer}<b data-tip="Your mark">{mark}</b>
              {:else if verdict}<span class={verdict === 'right' ? 'good' : 'bad'}>
                  <Sign of={verdict === 'right' ? 'check' : 'cross'} label={verdict} />{verdict ===
                  'partly'
                    ? ' partly'
                    : ''}
                </span>{/if}
              <bdi>{shortened(answer ?? '–', 28)}</bdi>
            </td>
          {/each}
        </tr>
        {#if one === open}
          <tr>
            <td colspan={answers.length + (hasIds ? 3 : 2)}>
              <StudentSheet {marks} student={one} />
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    container-type: inline-size;
    overflow-x: auto;
    white-space: nowrap;
  }

  /* The names stay in sight while many questions scroll by. */
  th:first-child {
    position: sticky;
    left: 0;
    background: var(--paper);
  }

  .link:not(:hover) {
    color: inherit;
    text-decoration: none;
  }

  .flag {
    margin-left: 0.4rem;
    color: var(--gold);
  }

  b {
    padding: 0 0.3rem;
    border: 1px solid currentcolor;
    border-radius: 4px;
    font-weight: 620;
  }
</style>
