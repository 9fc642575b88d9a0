<script lang="ts">
  import type { FolderMarks } from '../../../shared/marks.ts';
  import { plural } from '../../../shared/words.ts';
  import { saveBlob } from '../../state/files.ts';
  import { marking } from '../../state/marking.svelte.ts';
  import Tabs from '../../widgets/Tabs.svelte';
  import Workbench from '../../widgets/Workbench.svelte';
  import ByQuestion from './ByQuestion.svelte';
  import ByStudent from './ByStudent.svelte';

  const { marks }: { marks: FolderMarks } = $props();

  /** A longer list is folded, or it would push the marks out of sight. */
  const MOST_LISTED = 6;
  const TABS = { student: 'By student', question: 'By question' };
  let tab = $state<keyof typeof TABS>('student');

  const dateOf = (time: number): string =>
    new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const handedAt = $derived(
    marks.lessons.find(({ version }) => version === marks.lesson.version)?.handedAt ?? null,
  );

  const saveTable = (): Promise<void> =>
    saveBlob(
      `${marks.lesson.title.slice(0, 80)} marks.csv`,
      new Blob([marks.csv], { type: 'text/csv' }),
    );
</script>

<Workbench>
  {#snippet tools()}
    <button onclick={() => (marking.marks = null)}>‹ Lessons</button>
    <h2 class="grow clipped">{marks.lesson.title}: {plural(marks.students.length, 'student')}</h2>
    {#if marks.lessons.length > 1}
      <select
        aria-label="Lesson to mark"
        bind:value={() => marks.lesson.version, (version) => marking.turnTo(version)}
      >
        {#each marks.lessons as { title, version, handedAt } (version)}<option value={version}>
            {handedAt === null ? title : `${title}, of ${dateOf(handedAt)}`}
          </option>{/each}
      </select>
    {/if}
    <Tabs tabs={TABS} bind:chosen={tab} label="Marks" />
    <button class="primary" onclick={saveTable}>Marks as CSV</button>
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stack sheet" tabindex="0" role="region" aria-label="Marks">
    {#if handedAt !== null}
      <p class="muted">Marked by the lesson as you handed it out on {dateOf(handedAt)}.</p>
    {/if}
    {#if marks.skipped.length > 0}
      <section aria-label="Not marked">
        <details open={marks.skipped.length <= MOST_LISTED}>
          <summary>Not marked: {plural(marks.skipped.length, 'file')}</summary>
          <ul class="small">
            {#each marks.skipped as { file, reason }, index (index)}<li>
                <bdi>{file}</bdi>: {reason}
              </li>{/each}
          </ul>
        </details>
      </section>
    {/if}
    {#if tab === 'student'}<ByStudent {marks} />{:else}<ByQuestion {marks} />{/if}
  </div>
</Workbench>

<style>
  .sheet {
    max-width: 64rem;
    margin: auto;
    padding: 1rem 1.5rem;
    overflow-wrap: anywhere;
  }

  section {
    padding-left: 0.8rem;
    border-left: 3px solid var(--gold);
  }

  summary {
    font-weight: 620;
    cursor: pointer;
  }

  select {
    max-width: 14rem;
  }

  ul {
    margin: 0.2rem 0 0;
    padding-left: 1.2rem;
  }
</style>
