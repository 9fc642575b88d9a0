<script lang="ts">
  import type { InstancePage } from '../../shared/sessions/files.ts';
  import { weightOf } from '../../shared/run/instance.ts';
  import { num } from '../../shared/basics/numbers.ts';
  import { shortened } from '../../shared/run/words.ts';
  import Table from '../figure/Table.svelte';

  const { corner }: { corner: InstancePage } = $props();
  const columns = $derived([
    { name: 'offline \\ online', width: '27%' },
    ...corner.online.map(({ label }) => ({ name: shortened(label, 14), tip: label })),
  ]);
</script>

<div class="corner">
  <h3 class="small muted">As an instance</h3>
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

<style>
  .corner :global(:is(th, td)) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  h3 {
    margin: 0.3rem 0 0.5rem;
  }
</style>
