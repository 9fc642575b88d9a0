<script lang="ts">
  import { tick } from 'svelte';
  import { weightOf } from '../../shared/run/instance.ts';
  import Figure from '../figure/Figure.svelte';
  import Field from '../widgets/Field.svelte';
  import EditableGraph, { type Selection } from './EditableGraph.svelte';
  import type { Editor, Side } from './editor.ts';

  const { editor }: { editor: Editor } = $props();

  let picked = $state.raw<Selection>({});
  let inspector: HTMLElement;

  // An undo can take the selected vertex away.
  const selection = $derived(
    (picked.row ?? -1) < editor.page.offline.length &&
      (picked.column ?? -1) < editor.page.online.length
      ? picked
      : {},
  );
  const { row, column } = $derived(selection);

  async function select(next: Selection): Promise<void> {
    picked = next;
    await tick();
    inspector.querySelector('input')?.focus();
  }

  async function removeSelected(removal: Promise<void>): Promise<void> {
    picked = {};
    await removal;
  }
</script>

{#snippet vertex(side: Side, place: number)}
  <label class="grow">
    Name <Field
      class="grow"
      aria-label="Name of the selected vertex"
      value={editor.labelOf(side, place)}
      oncommit={(text) => editor.rename(side, place, text)}
    />
  </label>
  <button onclick={() => removeSelected(editor.remove(side, place))}>Remove</button>
{/snippet}

<section aria-label="Graph">
  <div class="row inspector" bind:this={inspector}>
    {#if row !== undefined && column !== undefined}
      <span class="grow clipped">
        {editor.labelOf('offline', row)} – {editor.labelOf('online', column)}
      </span>
      <label>
        Weight
        <Field
          aria-label="Weight of the selected edge"
          style="width: 5rem"
          value={String(weightOf(editor.page.online[column].edges, row) || '')}
          oncommit={(text) => editor.typeWeight(row, column, text)}
        />
      </label>
      <button onclick={() => removeSelected(editor.typeWeight(row, column, ''))}>Remove</button>
    {:else if row !== undefined}
      {@render vertex('offline', row)}
    {:else if column !== undefined}
      {@render vertex('online', column)}
    {:else}
      <p class="small muted">
        Drag across to draw an edge. Drag an arrival up or down to move it. Click anything to change
        it.
      </p>
    {/if}
  </div>
  <div class="drawing">
    <Figure title="The instance as a graph">
      {#snippet children(width, height)}
        <EditableGraph {editor} {selection} {width} {height} onselect={select} />
      {/snippet}
    </Figure>
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    padding: 0.5rem 1.2rem 0.8rem;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  .inspector {
    height: 3rem;
  }

  .drawing {
    /* The figure’s tools get room of their own, so that they cover no vertex. */

    flex: 1;
    margin-top: 1.5rem;
  }
</style>
