<!--
@component
A table of data. Numbers stand to the right, and the first column and cells of class `text` to the left.
-->
<script lang="ts" module>
  export interface Column {
    /** Plain text, so it may be a label. */
    name?: string;
    /** Typeset after the name. */
    tex?: string;
    tip?: string;
    class?: string;
    width?: string;
    span?: number;
    /** The heading is only for screen readers. */
    isUnseen?: boolean;
    /** Makes the heading a button. */
    onsort?: () => void;
    sorted?: 'ascending' | 'descending';
  }
</script>

<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import Tex from '../text/Tex.svelte';

  interface Props {
    /** A string is a column's name. Without columns there is no heading. */
    columns?: (Column | string)[];
    rows: readonly Row[];
    /** Needed only where a row holds the focus or other state. */
    key?: (row: Row) => unknown;
    /** A row's `<tr>` with its cells, and any `<tr>` that goes with it. */
    row: Snippet<[row: Row, index: number]>;
    /** The cells of a last row. */
    foot?: Snippet;
    label?: string;
    caption?: string;
    isTight?: boolean;
    /** The columns keep their widths, whatever is in them. */
    isFixed?: boolean;
  }

  const { columns = [], rows, key, row, foot, label, caption, isTight, isFixed }: Props = $props();

  const headings = $derived(
    columns.map((column): Column => (typeof column === 'string' ? { name: column } : column)),
  );
</script>

{#snippet words({ name, tex, isUnseen }: Column)}
  {#if isUnseen}<span class="for-readers">{name}</span>{:else}{name}{/if}
  {#if tex}<Tex {tex} />{/if}
{/snippet}

<table class:tight={isTight} class:fixed={isFixed} aria-label={label}>
  {#if caption}<caption class="small muted">{caption}</caption>{/if}
  {#if headings.length > 0}
    <thead>
      <tr>
        {#each headings as column, index (index)}
          {@const { tip, width, span, onsort, sorted } = column}
          <th
            scope="col"
            class={column.class}
            colspan={span}
            aria-sort={sorted}
            data-tip={tip}
            style:width
          >
            {#if onsort}
              <button class="quiet" onclick={onsort}>
                {@render words(column)}
                {#if sorted}<span aria-hidden="true">
                    {sorted === 'ascending' ? '↑' : '↓'}
                  </span>{/if}
              </button>
            {:else}{@render words(column)}{/if}
          </th>
        {/each}
      </tr>
    </thead>
  {/if}
  <tbody>
    {#each rows as one, index (key ? key(one) : index)}{@render row(one, index)}{/each}
  </tbody>
  {#if foot}<tfoot><tr>{@render foot()}</tr></tfoot>{/if}
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.92rem;
    font-variant-numeric: tabular-nums;
  }

  .fixed {
    table-layout: fixed;
  }

  caption {
    text-align: left;
  }

  /* In :where(), so that any rule of the cells' owner wins. */
  :where(table) :global(:where(th, td)) {
    padding: 0.22rem 0.5rem;
    border-bottom: 1px solid var(--line);
    text-align: right;
  }

  :where(table.tight) :global(:where(th, td)) {
    padding-inline: 0.3rem;
  }

  :where(table) :global(:where(th, td):where(:first-child, .text)) {
    text-align: left;
  }

  table :global(tr[data-lit]) {
    background: var(--well);
  }

  th {
    position: relative;
    color: var(--muted);
    font-weight: 500;
  }

  th button.quiet {
    display: inline;
    padding: 0;
    text-align: inherit;
    white-space: normal;
  }
</style>
