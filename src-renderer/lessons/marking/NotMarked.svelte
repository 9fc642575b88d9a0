<!--
@component
Who has no row, and which files were left out. A student's earlier files are with their row instead.
-->
<script lang="ts">
  import type { Marks } from '../../../shared/lessons/marks.ts';
  import { listed, plural } from '../../../shared/run/words.ts';
  import { marking } from '../../state/marking.svelte.ts';

  const { marks }: { marks: Marks } = $props();

  /** A longer list is folded, or it would push the marks out of sight. */
  const MOST_LISTED = 6;

  const skipped = $derived(marks.skipped.filter(({ isSuperseded }) => !isSuperseded));
  const { files, areMarked } = $derived(marks.unknownVersions);
</script>

{#if skipped.length > 0 || files > 0}
  <section aria-label="Not marked">
    {#if marks.missing.length > 0}
      <p>No marks for <bdi>{listed(marks.missing)}</bdi>, who handed something in.</p>
    {/if}
    {#if files > 0}
      <p>
        {plural(files, 'file is', 'files are')} for a version that this lab did not hand out.
      </p>
      <p>
        <label>
          <input
            type="checkbox"
            checked={areMarked}
            onchange={() => marking.change({ kind: 'reworded', isSo: !areMarked })}
          />
          Only its wording differed, so mark by these questions
        </label>
      </p>
    {/if}
    {#if skipped.length > 0}
      <details open={skipped.length <= MOST_LISTED}>
        <summary>Not marked: {plural(skipped.length, 'file')}</summary>
        <ul class="small">
          {#each skipped as { file, reason } (file)}<li><bdi>{file}</bdi>: {reason}</li>{/each}
        </ul>
      </details>
    {/if}
  </section>
{/if}

<style>
  section {
    padding-left: 0.8rem;
    border-left: 3px solid var(--gold);
  }

  summary {
    font-weight: 620;
    cursor: pointer;
  }

  ul {
    margin: 0.2rem 0 0;
    padding-left: 1.2rem;
  }
</style>
