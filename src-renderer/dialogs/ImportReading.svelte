<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import type { ImportPreview } from '../../shared/files.ts';
  import { FORMAT_NAMES } from '../../shared/import.ts';
  import { weightOf } from '../../shared/instance.ts';
  import { num } from '../../shared/numbers.ts';
  import { describeCounts, shortened } from '../../shared/words.ts';
  import ImportExcerpt from './ImportExcerpt.svelte';

  const { preview, onswap }: { preview: ImportPreview; onswap: () => void } = $props();
  const { report, corner } = $derived(preview);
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
  <div class="grow">
    {#if report.excerpt}<h3 class="small muted">As an instance</h3>{/if}
    <table class="data" aria-label="The first rows and arrivals">
      <thead>
        <tr>
          <th>offline \ online</th>
          {#each corner.online as { label } (label)}<th title={label}>
              {shortened(label, 14)}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each corner.offline as label, vertex (vertex)}
          <tr>
            <th title={label}>{shortened(label, 24)}</th>
            {#each corner.online as { edges }, arrival (arrival)}
              <td>{weightOf(edges, vertex) > 0 ? num(weightOf(edges, vertex), 7) : '·'}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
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

  table {
    table-layout: fixed;
  }

  table :is(th, td) {
    padding-inline: 0.25rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  thead th:first-child {
    width: 27%;
  }

  h3 {
    margin-bottom: 0.25rem;
  }

  ul {
    margin: 0;
    padding-left: 1.2rem;
  }
</style>
