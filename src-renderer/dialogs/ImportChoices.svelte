<script lang="ts">
  import type { Choice, Excerpt, ImportOptions } from '../../shared/sessions/import.ts';
  import { describeCounts } from '../../shared/run/words.ts';
  import Table from '../figure/Table.svelte';
  import ImportRole from './ImportRole.svelte';

  interface Props {
    choices: Choice[];
    onchoose: (options: ImportOptions) => void;
    /** With the range of the reading under the pointer or the focus. */
    onoffer: (range: string | undefined) => void;
  }

  const { choices, onchoose, onoffer }: Props = $props();
  const id = $props.id();
  const ROWS = 3;

  /** The first row, and then those in which the readings differ. */
  function tellingRows(excerpt: Excerpt): Excerpt {
    const differs = (row: number): boolean =>
      new Set(choices.map((choice) => JSON.stringify(choice.excerpt[row]))).size > 1;
    const telling = excerpt.filter((_, row) => row === 0 || differs(row));
    return (telling.length > 1 ? telling : excerpt).slice(0, ROWS);
  }
</script>

<div class="stack readings">
  {#each choices as { options, summary, counts, excerpt }, index (index)}
    <section
      class="stack small"
      aria-label="Reading {index + 1}"
      onpointerenter={() => onoffer(options.range)}
      onpointerleave={() => onoffer(undefined)}
      onfocusin={() => onoffer(options.range)}
      onfocusout={() => onoffer(undefined)}
    >
      <div class="row">
        <p id="{id}-{index}" class="grow"><b>{describeCounts(counts)}:</b> {summary}</p>
        <button class="primary" aria-describedby="{id}-{index}" onclick={() => onchoose(options)}>
          Read it this way
        </button>
      </div>
      <Table rows={tellingRows(excerpt)} isFixed>
        {#snippet row(cells)}
          <tr>
            {#each cells as cell, column (column)}<td><ImportRole {...cell} /></td>{/each}
          </tr>
        {/snippet}
      </Table>
    </section>
  {/each}
</div>

<style>
  .readings {
    position: relative;
    gap: 0.5rem;
    overflow-y: auto;
  }

  section {
    padding: 0.6rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    gap: 0.4rem;
  }

  p {
    overflow-wrap: anywhere;
  }

  td {
    position: relative;
    padding: 0.15rem 0.2rem;
    overflow: hidden;
    border: 1px solid var(--line);
    font-size: 0.88rem;
    text-align: left;
    white-space: nowrap;
  }
</style>
