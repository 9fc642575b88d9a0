<!--
@component
Parts of the optimum as bars, against a line at half.
-->
<script lang="ts">
  import Table from '../figure/Table.svelte';

  interface Props {
    caption: string;
    rows: { label: string; ratio: number; text: string; isLinked?: boolean }[];
  }

  const { caption, rows }: Props = $props();
</script>

<Table {caption} {rows} isTight>
  {#snippet row({ label, ratio, text, isLinked })}
    <tr>
      <th scope="row">{label}</th>
      <td class="track"><div class:linked={isLinked} style:width="{100 * ratio}%"></div></td>
      <td class="amount">{text}</td>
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

  .track .linked {
    background: var(--good);
  }

  .amount {
    min-width: 5.6em;
  }

  .track::after {
    content: '';
    position: absolute;
    inset: 0 50%;
    border-left: 2px dashed var(--ink);
  }
</style>
