<script lang="ts">
  import GripHorizontal from '@lucide/svelte/icons/grip-horizontal';
  import X from '@lucide/svelte/icons/x';
  import { greatest } from '../../shared/basics/arrays.ts';
  import { weightOf } from '../../shared/run/instance.ts';
  import { hueOf } from '../terms/hue.ts';
  import { mark } from '../screen/pointer.svelte.ts';
  import Field from '../widgets/Field.svelte';
  import type { Editor, Side } from './editor.ts';

  const { editor }: { editor: Editor } = $props();

  const MOVES: Partial<Record<string, [down: number, across: number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };

  const { offline, online, firstVertex, firstArrival } = $derived(editor.page);
  const widthFor = (labels: string[], least: number, most: number): string =>
    `${Math.min(most, Math.max(least, 0.6 * greatest(labels.map(({ length }) => length)) + 1.2))}rem`;

  let table: HTMLTableElement;
  let dragged: number | null = null;
  let over = $state<number | null>(null);

  const focus = (selector: string): void => table.querySelector<HTMLElement>(selector)?.focus();

  /** As in a spreadsheet, except that ← and → first move through the text. */
  function navigate(
    event: KeyboardEvent & { currentTarget: HTMLInputElement },
    row: number,
    column: number,
  ): void {
    const [down, across] = MOVES[event.key] ?? [0, 0];
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const leavesText =
      across < 0 ? selectionStart === 0 : across > 0 && selectionEnd === value.length;
    if (event.shiftKey || (down === 0 && !leavesText)) return;
    event.preventDefault();
    focus(`[data-cell="${row + down} ${column + across}"]`);
  }

  /** Tab visits every button first and then every box, so that typing on never reaches a button. */
  function tabOn(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return;
    const stops = ['button, .grip', 'input'].flatMap((kind) => [
      ...table.querySelectorAll<HTMLElement>(kind),
    ]);
    const place = stops.findIndex((stop) => stop === event.target) + (event.shiftKey ? -1 : 1);
    if (!(place in stops)) return;
    event.preventDefault();
    stops[place].focus();
  }

  function pasteBlock(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    void editor.paste(Math.max(0, row), Math.max(0, column), text);
  }

  async function nudge(event: KeyboardEvent, column: number): Promise<void> {
    const across = MOVES[event.key]?.[1];
    if (!across) return;
    event.preventDefault();
    await editor.move(column, column + across);
    focus(`[data-grip="${column + across}"]`);
  }

  function drop(column: number): void {
    if (dragged !== null) void editor.move(dragged, column);
    dragged = over = null;
  }
</script>

{#snippet cell(
  row: number,
  column: number,
  name: string,
  value: string,
  oncommit: (text: string) => unknown,
)}
  <Field
    aria-label={name}
    data-cell="{row} {column}"
    {value}
    {oncommit}
    onkeydown={(event) => navigate(event, row, column)}
    onpaste={(event) => pasteBlock(event, row, column)}
  />
{/snippet}

{#snippet remover(side: Side, place: number)}
  {@const label = editor.labelOf(side, place)}
  <button
    class="quiet"
    aria-label="Remove {side === 'offline' ? 'vertex' : 'arrival'} {label}"
    data-tip="Remove {label}"
    onclick={() => editor.remove(side, place)}
  >
    <X size="0.95em" />
  </button>
{/snippet}

<div class="scroller">
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <table
    bind:this={table}
    onkeydown={tabOn}
    style:--name={widthFor(offline, 4, 14)}
    style:--cell={widthFor(
      online.flatMap(({ label, edges }) => [label, ...edges.map(({ weight }) => String(weight))]),
      4.8,
      9,
    )}
  >
    <thead>
      <tr>
        <td></td>
        {#each online as { label }, column (column)}
          <th
            scope="col"
            class:over={over === column}
            {...mark({
              arrival: firstArrival + column,
              tip: label.length > 12 ? label : undefined,
            })}
            ondragover={(event) => {
              if (dragged === null) return;
              event.preventDefault();
              over = column;
            }}
            ondrop={() => drop(column)}
          >
            <div class="tools">
              <span
                class="grip"
                role="button"
                tabindex="0"
                draggable="true"
                data-grip={column}
                aria-label="Move {label} with the left and right arrows"
                data-tip="Drag to change the order, or press ← and →"
                ondragstart={({ dataTransfer }) => {
                  dragged = column;
                  dataTransfer?.setData('application/x-arrival', label);
                }}
                ondragend={() => (dragged = over = null)}
                onkeydown={(event) => nudge(event, column)}
              >
                <GripHorizontal size="1em" />
              </span>
              {@render remover('online', column)}
            </div>
            {@render cell(
              -1,
              column,
              `Name of arrival ${firstArrival + column + 1}`,
              label,
              (text) => editor.rename('online', column, text),
            )}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each offline as name, row (row)}
        <tr>
          <th
            scope="row"
            style:color={hueOf(firstVertex + row)}
            {...mark({ vertex: firstVertex + row })}
          >
            <div class="tools">
              {@render remover('offline', row)}
              {@render cell(
                row,
                -1,
                `Name of offline vertex ${firstVertex + row + 1}`,
                name,
                (text) => editor.rename('offline', row, text),
              )}
            </div>
          </th>
          {#each online as { label, edges }, column (column)}
            <td {...mark({ vertex: firstVertex + row, arrival: firstArrival + column })}>
              {@render cell(
                row,
                column,
                `Weight of ${name} – ${label}`,
                String(weightOf(edges, row) || ''),
                (text) => editor.typeWeight(row, column, text),
              )}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    overflow: auto;
    scroll-padding: 4rem 0 0 16rem;
  }

  table {
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 0;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
  }

  th,
  thead td {
    background: var(--panel);
    font-weight: 620;
  }

  thead,
  tr > :first-child {
    position: sticky;
    top: 0;
    left: 0;
  }

  thead {
    z-index: 1;
  }

  table [data-lit] {
    background: var(--well);
  }

  .over {
    box-shadow: inset 0 0 0 2px var(--accent);
  }

  table :global(input[type='text']) {
    width: var(--cell);
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    text-align: center;
    text-overflow: ellipsis;
  }

  [scope='row'] :global(input[type='text']) {
    width: var(--name);
    text-align: left;
  }

  .tools {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  .tools :is(button, .grip) {
    color: var(--muted);
  }

  .grip {
    display: flex;
    flex: 1;
    padding: 0.4rem;
    cursor: grab;
  }
</style>
