<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import type { Ticket } from '../../shared/files.ts';
  import { FORMAT_NAMES, type ImportOptions, type Reading } from '../../shared/import.ts';
  import { weightOf } from '../../shared/instance.ts';
  import { num } from '../../shared/numbers.ts';
  import { describeCounts, shortened } from '../../shared/words.ts';
  import { ask } from '../state/ask.ts';
  import { bridge } from '../state/bridge.ts';
  import { switchSession } from '../state/files.ts';
  import { Query } from '../state/query.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Options from './ImportOptions.svelte';

  const { ticket }: { ticket: Ticket } = $props();

  let options = $state.raw<ImportOptions>({});
  let columns = $state.raw<Reading['columns']>();

  const preview = new Query(async () => {
    const reply = await bridge.request('previewImport', { ticket: ticket.id, options });
    if (reply.ok) columns = reply.value.report.columns;
    return reply;
  });
  const change = (changes: ImportOptions): ImportOptions => (options = { ...options, ...changes });

  function cancel(): void {
    void ask('cancel', {});
    ui.closeDialog();
  }
</script>

<Dialog title="Import {ticket.name}" width={54} onclose={cancel}>
  {#if !preview.value}
    <progress aria-label="Reading the file"></progress>
  {:else if preview.value.ok}
    {@const { report, corner } = preview.value.value}
    <div class="row">
      <p class="grow">
        <b>{FORMAT_NAMES[report.format]}: {describeCounts(report.counts)}.</b><br />
        Offline from {report.sides.offline}; arrivals from {report.sides.online}.
      </p>
      <button onclick={() => change({ transpose: !options.transpose })}>
        <ArrowLeftRight size="1em" /> Swap sides
      </button>
    </div>
    <table class="data" aria-label="The first rows and arrivals">
      <thead>
        <tr>
          <th>offline \ online</th>
          {#each corner.online as { label } (label)}<th>{shortened(label, 14)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each corner.offline as label, vertex (vertex)}
          <tr>
            <th>{shortened(label, 24)}</th>
            {#each corner.online as { edges }, arrival (arrival)}
              <td>{weightOf(edges, vertex) > 0 ? num(weightOf(edges, vertex), 7) : '·'}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <ul>
      {#each report.notices as notice (notice)}<li>{notice}</li>{:else}<li>
          Nothing was dropped or merged.
        </li>{/each}
    </ul>
  {:else}
    <p class="bad" role="alert">{preview.value.message ?? 'Reading was cancelled.'}</p>
  {/if}

  <Options {options} {columns} onchange={change} />
  <div class="actions">
    <button onclick={cancel}>Cancel</button>
    <button
      class="primary"
      disabled={!preview.value?.ok}
      onclick={() => switchSession('openFile', { ticket: ticket.id, options })}
    >
      Import
    </button>
  </div>
</Dialog>

<style>
  ul {
    margin: 0;
    padding-left: 1.2rem;
  }

  progress {
    width: 100%;
  }
</style>
