<script lang="ts">
  import type { Theory } from '../../shared/plots/theory.ts';
  import Table from '../figure/Table.svelte';
  import Tex from '../text/Tex.svelte';

  const { theory }: { theory: Theory } = $props();

  /** The row printed as Figure 1 of the paper. It is only ever shown: its rounding breaks (8). */
  const PRINTED = [1, 0.833, 0.677, 0.54, 0.426, 0.333, 0.26, 0.201, 0.156, 0.121, 0.093];
</script>

<Table columns={['n', ...PRINTED.map((_, n) => String(n))]} rows={[theory.neverWin.multiway]}>
  {#snippet row(computed)}
    <tr>
      <th scope="row"><Tex tex="F(n)" />, computed</th>
      {#each PRINTED.keys() as n (n)}<td>{computed[n][1].toFixed(5)}</td>{/each}
    </tr>{/snippet}
  {#snippet foot()}
    <th
      scope="row"
      class="muted"
      data-tip="These rounded values fail (8), so the lab never computes with them"
    >
      Figure 1 (m = 6, p = 0.48)
    </th>
    {#each PRINTED as printed (printed)}<td class="muted">{printed.toFixed(3)}</td>{/each}{/snippet}
</Table>
