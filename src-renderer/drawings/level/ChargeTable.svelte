<script lang="ts">
  import { sum } from '../../../shared/basics/arrays.ts';
  import type { BandCharge } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import Table from '../../figure/Table.svelte';
  import Tex from '../../text/Tex.svelte';

  const { charge }: { charge: BandCharge } = $props();

  const columns = $derived([charge.before, charge.after, charge.forgotten]);
  const cap = $derived(charge.after.length - 1);
</script>

<p class="small muted">
  The band keeps the chance <Tex tex="\mu" /> of each charge <Tex tex="z" /> together with no win yet.
  These add up to <Tex tex="y" />.
</p>
<Table columns={[{ tex: 'z' }, 'before', 'now', 'if reset']} rows={[...charge.after.keys()]}>
  {#snippet row(z)}
    <tr>
      <td>{z}{z === cap ? ' or more' : ''}</td>
      {#each columns as masses, column (column)}<td>{num(masses[z], 5)}</td>{/each}
    </tr>
  {/snippet}
  {#snippet foot()}
    <th><Tex tex="y" /></th>
    {#each columns as masses, column (column)}<th>{num(sum(masses), 5)}</th>{/each}
  {/snippet}
</Table>
