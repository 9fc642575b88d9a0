<!--
@component
What fair draws match on average as the trap grows, against a line at half.
-->
<script lang="ts">
  import type { OpeningFacts } from '../../shared/games.ts';
  import { grouped } from '../../shared/words.ts';

  const { averages }: Pick<OpeningFacts, 'averages'> = $props();
</script>

<table class="small">
  <caption class="muted">Matched on average. The dashed line is half.</caption>
  <tbody>
    {#each averages as { arrivals, ratio } (arrivals)}
      <tr>
        <th scope="row">{grouped(arrivals)} arrivals</th>
        <td class="track"><div style:width="{100 * ratio}%"></div></td>
        <td>{(100 * ratio).toFixed(1)}%</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-spacing: 0.5rem 0.2rem;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  th {
    font-weight: inherit;
    text-align: right;
  }

  .track {
    position: relative;
    width: 100%;
    padding: 0;
    background: var(--well);
  }

  .track div {
    height: 1.1rem;
    background: var(--accent);
  }

  .track::after {
    content: '';
    position: absolute;
    inset: -0.1rem 50%;
    border-left: 2px dashed var(--ink);
  }
</style>
