<script lang="ts">
  import type { Marks } from '../../../shared/answers.ts';
  import { plural } from '../../../shared/words.ts';
  import { saveBlob } from '../../state/files.ts';
  import { marking } from '../../state/marking.svelte.ts';
  import Tabs from '../../widgets/Tabs.svelte';
  import Workbench from '../../widgets/Workbench.svelte';
  import ByQuestion from './ByQuestion.svelte';
  import ByStudent from './ByStudent.svelte';

  const { marks }: { marks: Marks } = $props();

  const TABS = { student: 'By student', question: 'By question' };
  let tab = $state<keyof typeof TABS>('student');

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
    <Tabs tabs={TABS} bind:chosen={tab} label="Marks" />
    <button class="primary" onclick={saveTable}>Marks as CSV</button>
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stack sheet" tabindex="0" role="region" aria-label="Marks">
    {#if marks.skipped.length > 0}
      <section aria-label="Not marked">
        <h3>Not marked: {plural(marks.skipped.length, 'file')}</h3>
        <ul class="small">
          {#each marks.skipped as { file, reason }, index (index)}<li>
              <bdi>{file}</bdi>: {reason}
            </li>{/each}
        </ul>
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

  ul {
    margin: 0.2rem 0 0;
    padding-left: 1.2rem;
  }
</style>
