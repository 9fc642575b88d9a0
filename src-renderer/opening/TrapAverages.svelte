<!--
@component
What fair draws match on average as the trap grows, against a line at half.
-->
<script lang="ts">
  import type { OpeningFacts } from '../../shared/studies/games.ts';
  import { grouped } from '../../shared/run/words.ts';
  import Table from '../figure/Table.svelte';

  const { averages }: Pick<OpeningFacts, 'averages'> = $props();
</script>

<Table caption="Matched on average. The dashed line is half." rows={averages} isTight>
  {#snippet row({ arrivals, ratio })}
    <tr>
      <th scope="row">{grouped(arrivals)} arrivals</th>
      <td class="track"><div style:width="{100 * ratio}%"></div></td>
      <td>{(100 * ratio).toFixed(1)}%</td>
    </tr>
  {/snippet}
</Table>

<style>
  th,
  td {
    border: 0;
    white-space: nowrap;
  }

  th {
    font-weight: inherit;
    text-align: right;
  }

  .track {
    position: relative;
    width: 100%;
    padding-inline: 0;
    background: var(--well) content-box;
  }

  .track div {
    height: 1.1rem;
    background: var(--accent);
  }

  .track::after {
    content: '';
    position: absolute;
    inset: 0 50%;
    border-left: 2px dashed var(--ink);
  }
</style>
