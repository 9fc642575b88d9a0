<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import type { ImportPreview } from '../../shared/sessions/files.ts';
  import { FORMAT_NAMES } from '../../shared/sessions/import.ts';
  import { weightOf } from '../../shared/run/instance.ts';
  import { num } from '../../shared/basics/numbers.ts';
  import { describeCounts, shortened } from '../../shared/run/words.ts';
  import Table from '../figure/Table.svelte';
  import ImportExcerpt from './ImportExcerpt.svelte';

  const { preview, onswap }: { preview: ImportPreview; onswap: () => void } = $props();
  const { report, corner } = $derived(preview);
  const columns = $derived([
    { name: 'offline \\ online', width: '27%' },
    ...corner.online.map(({ label }) => ({ name: shortened(label, 14), tip: label })),
  ]);
</script>

<div class="row">
  <p class="grow">
    <b>{FORMAT_NAMES[report.format]}: {describeCounts(report.counts)}.</b><br />
    Offline from {report.sides.offline}; arrivals from {report.sides.online}.
  </p>
  <button onclick={onswap}><ArrowLeftRight size="1em" /> Swap sides</button>
</div>
<div class="tables">
  {#if report.excerpt}
    <div class="grow">
      <h3 class="small muted">In the file</h3>
      <ImportExcerpt excerpt={report.excerpt} />
    </div>
  {/if}
  <div class="grow corner">
    {#if report.excerpt}<h3 class="small muted">As an instance</h3>{/if}
    <Table label="The first rows and arrivals" {columns} rows={corner.offline} isTight isFixed>
      {#snippet row(label, vertex)}
        <tr>
          <th scope="row" data-tip={label}>{shortened(label, 24)}</th>
          {#each corner.online as { edges }, arrival (arrival)}
            <td>{weightOf(edges, vertex) > 0 ? num(weightOf(edges, vertex), 7) : '·'}</td>
          {/each}
        </tr>
      {/snippet}
    </Table>
  </div>
</div>
<ul>
  {#each report.notices as notice (notice)}
    <li>{notice}</li>
  {:else}
    <li>Nothing was dropped or merged.</li>
  {/each}
</ul>

<style>
  .tables {
    display: flex;
    gap: 1.5rem;
  }

  .corner :global(:is(th, td)) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  h3 {
    margin-bottom: 0.25rem;
  }

  ul {
    margin: 0;
    padding-left: 1.2rem;
  }
</style>
