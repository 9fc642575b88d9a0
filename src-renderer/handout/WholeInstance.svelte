<!--
  @component
  The graph before the first printed arrival, and its weights where all of it is drawn.
-->
<script lang="ts">
  import type { Frame } from '../../shared/frames/frame.ts';
  import { num } from '../../shared/basics/numbers.ts';
  import Table from '../figure/Table.svelte';
  import Still from './Still.svelte';
  import StillStage from './StillStage.svelte';

  const { frame, marksOptimum }: { frame: Frame; marksOptimum: boolean } = $props();

  /** With more columns or longer names than these, the weights go under the graph. */
  const MOST_BESIDE = { columns: 6, letters: 4 };

  const { lanes, arrivals, counts } = $derived(frame);
  const isWhole = $derived(lanes.length === counts.offline && arrivals.length === counts.online);
  const isNarrow = $derived(
    lanes.length <= MOST_BESIDE.columns &&
      [...lanes, ...arrivals].every(({ label }) => label.length <= MOST_BESIDE.letters),
  );
</script>

{#if frame.tick > 0}
  <Still {frame}><StillStage hidden={['gains']} /></Still>
{:else}
  <div class:beside={isWhole && isNarrow}>
    <Still {frame}><StillStage hidden={['y', 'alpha', 'sequence']} showsFuture /></Still>
    {#if isWhole}
      <div class="weights">
        <Table
          columns={[{ name: 'Arrival', isUnseen: true }, ...lanes.map(({ label }) => label)]}
          rows={arrivals}
          caption="The weights.{marksOptimum ? ' Those of the heaviest matching are boxed.' : ''}"
        >
          {#snippet row({ label, edges })}
            <tr>
              <th scope="row">{label}</th>
              {#each lanes as { vertex } (vertex)}
                {@const edge = edges.find((one) => one.vertex === vertex)}
                <td>
                  <span class:optimal={marksOptimum && edge?.optimal}>
                    {edge ? num(edge.weight) : ''}
                  </span>
                </td>
              {/each}
            </tr>
          {/snippet}
        </Table>
      </div>
    {/if}
  </div>
{/if}

<style>
  .beside {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: 1.5rem;
  }

  .weights {
    margin-bottom: 0.6rem;
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  th {
    width: 18%;
    border-right: 1px solid var(--rule);
    font-weight: 620;
  }

  span {
    padding-inline: 0.3em;
    white-space: nowrap;
  }

  .optimal {
    outline: 1.5px solid var(--ink);
    font-weight: 620;
  }
</style>
