<script lang="ts">
  import type { FolderMarks } from '../../../shared/lessons/marks.ts';
  import { plural } from '../../../shared/run/words.ts';
  import { saveBlob } from '../../state/files.ts';
  import { marking } from '../../state/marking.svelte.ts';
  import Tabs from '../../widgets/Tabs.svelte';
  import Workbench from '../../widgets/Workbench.svelte';
  import ByQuestion from './ByQuestion.svelte';
  import ByStudent from './ByStudent.svelte';
  import { dateOf } from './date.ts';
  import NotMarked from './NotMarked.svelte';

  const { marks }: { marks: FolderMarks } = $props();

  const TABS = { student: 'By student', question: 'By question' };
  let tab = $state<keyof typeof TABS>('student');

  let onlyFlagged = $state(false);
  const flagged = $derived(marks.students.filter(({ flags }) => flags.length > 0).length);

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
        {#each marks.lessons as { title, version } (version)}<option value={version}>
            {title}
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
    {#each marks.notes as note (note)}<p class="muted">{note}</p>{/each}
    <NotMarked {marks} />
    {#if tab === 'student'}
      <p class="row small">
        <span class="grow muted">Click a name to see the work and change a mark.</span>
        {#if flagged > 0}
          <label>
            <input type="checkbox" bind:checked={onlyFlagged} /> Only the {flagged} flagged
          </label>
        {/if}
      </p>
      <ByStudent {marks} onlyFlagged={onlyFlagged && flagged > 0} />
    {:else}
      <ByQuestion {marks} />
    {/if}
  </div>
</Workbench>

<style>
  .sheet {
    max-width: 64rem;
    margin: auto;
    padding: 1rem 1.5rem;
    overflow-wrap: anywhere;
  }

  select {
    max-width: 14rem;
  }
</style>
