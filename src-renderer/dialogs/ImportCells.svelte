<!--
  @component
  The file's cells with the part that each plays. Drag over some, or type their range, to read only those.
-->
<script lang="ts">
  import { greatest, range as upTo } from '../../shared/basics/arrays.ts';
  import {
    type CellRange,
    columnName,
    rangeIn,
    rangeName,
  } from '../../shared/sessions/cell-range.ts';
  import type { CellRole, FileCells, Reading } from '../../shared/sessions/import.ts';
  import ImportRole, { ROLE_NAMES } from './ImportRole.svelte';

  interface Props {
    cells: FileCells;
    /** Undefined while there is no reading. */
    roles: Reading['roles'];
    range: string | undefined;
    /** A range to show in place of the chosen one. */
    offered: string | undefined;
    onpoint: (range: string | undefined) => void;
  }

  const { cells, roles, range, offered, onpoint }: Props = $props();

  interface Place {
    line: number;
    column: number;
  }

  /** Keeps a pointer that has left the table off its headings and scroll bars. */
  const INSET = { start: 36, end: 18 };

  let box: HTMLElement;
  let anchor: Place | undefined;
  let dragged = $state.raw<CellRange>();

  const columns = $derived(upTo(greatest(cells.rows.map((row) => row.cells.length))));
  /** An empty row stands for each run of empty lines. */
  const rows = $derived(
    cells.rows.flatMap((row, place) =>
      row.line > (cells.rows[place - 1]?.line ?? 0) + 1
        ? [{ line: row.line - 1, cells: [] }, row]
        : [row],
    ),
  );
  const marked = $derived(dragged ?? rangeIn(offered ?? range ?? ''));
  const roleAt = (line: number, column: number): CellRole | undefined =>
    roles && (roles[line]?.[column] ?? 'unused');
  const played = $derived(
    new Set(
      rows.flatMap((row) => row.cells.map((text, column) => text && roleAt(row.line, column))),
    ),
  );

  function isMarked(line: number, column: number): boolean {
    if (!marked) return false;
    return (
      line >= marked.top && line <= marked.bottom && column >= marked.left && column <= marked.right
    );
  }

  function placeOf(element: EventTarget | null): Place | undefined {
    const cell = element instanceof Element ? element.closest('td') : null;
    if (!cell || !box.contains(cell)) return undefined;
    return { line: Number(cell.dataset.line), column: cell.cellIndex - 1 };
  }

  /** A drag to the last cells that are shown takes in those that are not. */
  function spanTo({ line, column }: Place, from = anchor ?? { line, column }): CellRange {
    const [bottom, right] = [Math.max(line, from.line), Math.max(column, from.column)];
    return {
      top: Math.min(line, from.line),
      left: Math.min(column, from.column),
      bottom: cells.hasMoreRows && bottom === rows.at(-1)?.line ? Infinity : bottom,
      right: cells.hasMoreColumns && right === columns.at(-1) ? Infinity : right,
    };
  }

  function press({ button, shiftKey, target }: PointerEvent): void {
    const place = placeOf(target);
    if (!place || button !== 0) return;
    if (!shiftKey) anchor = place;
    dragged = spanTo(place);
  }

  function move({ clientX, clientY }: PointerEvent): void {
    if (!dragged) return;
    const { left, top, right, bottom } = box.getBoundingClientRect();
    const within = (value: number, from: number, to: number): number =>
      Math.min(Math.max(value, from + INSET.start), to - INSET.end);
    const [x, y] = [within(clientX, left, right), within(clientY, top, bottom)];
    box.scrollBy(clientX - x, clientY - y);
    const place =
      placeOf(document.elementFromPoint(clientX, clientY)) ??
      placeOf(document.elementFromPoint(x, y));
    if (place) dragged = spanTo(place);
  }

  function release(): void {
    if (dragged && (dragged.bottom > dragged.top || dragged.right > dragged.left))
      onpoint(rangeName(dragged));
    dragged = undefined;
  }
</script>

<svelte:window
  onpointermove={move}
  onpointerup={release}
  onpointercancel={() => (dragged = undefined)}
/>

<div class="file small">
  <div class="row">
    <h3 class="small muted grow">In the file: drag to choose cells</h3>
    <label>
      Cells
      <input
        placeholder="all"
        spellcheck="false"
        value={dragged ? rangeName(dragged) : (range ?? '')}
        onchange={({ currentTarget }) => onpoint(currentTarget.value.trim() || undefined)}
      />
    </label>
    {#if range}<button class="link" onclick={() => onpoint(undefined)}>All cells</button>{/if}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
  <div
    bind:this={box}
    class="cells"
    tabindex="0"
    role="group"
    aria-label="The file’s first cells"
    onpointerdown={press}
  >
    <table>
      <thead>
        <tr>
          <th scope="col"><span class="for-readers">Line</span></th>
          {#each columns as column (column)}<th scope="col">{columnName(column)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { line, cells: texts }, place (place)}
          <tr>
            <th scope="row">{line}</th>
            {#each columns as column (column)}
              <td data-line={line} class:marked={isMarked(line, column)}>
                <ImportRole text={texts[column] ?? ''} role={roleAt(line, column)} />
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <p class="row legend" aria-hidden="true">
    {#each Object.keys(ROLE_NAMES) as CellRole[] as role (role)}
      {#if played.has(role)}<ImportRole {role} />{/if}
    {/each}
  </p>
</div>

<style>
  .file {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
    min-height: 0;
  }

  input {
    width: 6.5rem;
  }

  .cells {
    position: relative;
    overflow: auto;
    border: 1px solid var(--line);
    user-select: none;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: 0.88rem;
    white-space: nowrap;
  }

  th,
  td {
    padding: 0.15rem 0.2rem;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
  }

  td {
    cursor: cell;
  }

  th {
    position: sticky;
    left: 0;
    background: var(--well);
    color: var(--muted);
    font-weight: 500;
  }

  tbody th {
    width: 2rem;
  }

  thead th {
    top: 0;
    left: auto;
    z-index: 1;
  }

  .marked {
    background: color-mix(in srgb, var(--vertex-0) 8%, var(--paper));
  }

  .legend {
    flex: none;
    min-height: 1.6em;
  }
</style>
