<script lang="ts">
  import type { Choice, ImportOptions } from '../../shared/sessions/import.ts';
  import { describeCounts } from '../../shared/run/words.ts';
  import ImportExcerpt from './ImportExcerpt.svelte';

  interface Props {
    choices: Choice[];
    onchoose: (options: ImportOptions) => void;
  }

  const { choices, onchoose }: Props = $props();
  const id = $props.id();
</script>

<p role="status"><b>This file can be read in two ways.</b> Which do you mean?</p>
<div class="cards">
  {#each choices as { options, summary, counts, excerpt }, index (index)}
    <section class="stack" aria-label="Reading {index + 1}">
      <p id="{id}-{index}">
        <b>{describeCounts(counts)}:</b>
        {summary}
      </p>
      <ImportExcerpt {excerpt} />
      <button class="primary" aria-describedby="{id}-{index}" onclick={() => onchoose(options)}>
        Read it this way
      </button>
    </section>
  {/each}
</div>

<style>
  section {
    min-width: 0;
    padding: 0.75rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    gap: 0.5rem;
  }

  /* The two tables stay level, however long their summaries are. */
  section p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
