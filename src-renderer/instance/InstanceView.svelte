<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Edit } from '../../shared/run/edits.ts';
  import { describeCounts } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { isTextField, runCommand } from '../commands/commands.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import { Editor } from './editor.ts';
  import GraphEditor from './GraphEditor.svelte';
  import Grid from './Grid.svelte';
  import Pager from '../widgets/Pager.svelte';
  import Workbench from '../widgets/Workbench.svelte';

  const PAGE = { vertices: 20, arrivals: 30 };

  let grid = $state<HTMLElement>();
  let firstVertex = $state(0);
  let firstArrival = $state(0);
  const page = new Query(
    () => ask('instancePage', { firstVertex, firstArrival, ...PAGE }),
    () => lab.version,
  );
  const { counts } = $derived(lab.frame);

  async function send(edit: Edit): Promise<void> {
    await lab.edit(edit);
    if (edit.kind === 'addOffline') firstVertex = Math.max(0, counts.offline - PAGE.vertices);
    if (edit.kind === 'addArrival') firstArrival = Math.max(0, counts.online - PAGE.arrivals);
    await page.settled();
    if (edit.kind === 'addOffline' || edit.kind === 'addArrival') {
      const added = edit.kind === 'addOffline' ? 'tbody > :last-child th' : 'thead th:last-child';
      grid?.querySelector(added)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
  }

  const editor = $derived(page.value && new Editor(page.value, send));

  function pasteAtCorner({ target, clipboardData }: ClipboardEvent): void {
    const text = clipboardData?.getData('text/plain');
    if (text && !isTextField(target) && !ui.dialog) void editor?.paste(0, 0, text);
  }
</script>

<svelte:window onpaste={pasteAtCorner} />

<Workbench>
  {#snippet tools()}
    <button onclick={() => send({ kind: 'addOffline' })}>
      <Plus size="1em" /> Add offline vertex
    </button>
    <button onclick={() => send({ kind: 'addArrival', edges: [] })}>
      <Plus size="1em" /> Add arrival
    </button>
    <span class="grow muted clipped">{describeCounts(counts)}</span>
    <button onclick={() => runCommand('gallery')}>Examples…</button>
    <button onclick={() => runCommand('open')}>Import…</button>
    <button onclick={() => runCommand('export')}>Export…</button>
    <button class="primary" onclick={() => (ui.view = 'step')}>Step through it</button>
  {/snippet}

  {#if editor}
    {@const { offline, online } = editor.page}
    <div class="instance-view">
      <section class="stack" aria-label="Grid" bind:this={grid}>
        <Grid {editor} />
        <div class="row wrap">
          <Pager
            name="rows"
            first={editor.page.firstVertex}
            shown={offline.length}
            total={counts.offline}
            onmove={(first) => (firstVertex = first)}
          />
          <Pager
            name="arrivals"
            first={editor.page.firstArrival}
            shown={online.length}
            total={counts.online}
            onmove={(first) => (firstArrival = first)}
          />
        </div>
        <p class="small muted">
          Rows are offline, and columns arrive from left to right. An empty cell is no edge. Paste a
          block from a spreadsheet into any cell, with its labels or without.
        </p>
      </section>
      <GraphEditor {editor} />
    </div>
  {/if}
</Workbench>

<style>
  .instance-view {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  section {
    gap: 0.4rem;
    padding: 1rem;
  }
</style>
