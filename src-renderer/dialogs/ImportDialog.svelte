<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { describeCounts } from '../../shared/run/words.ts';
  import type { Ticket } from '../../shared/sessions/files.ts';
  import {
    FORMAT_NAMES,
    type ImportOptions,
    type ImportReport,
  } from '../../shared/sessions/import.ts';
  import { ask } from '../host/ask.ts';
  import { bridge } from '../host/bridge.ts';
  import { switchSession } from '../state/files.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import ImportCells from './ImportCells.svelte';
  import ImportChoices from './ImportChoices.svelte';
  import ImportCorner from './ImportCorner.svelte';
  import Options from './ImportOptions.svelte';

  const { ticket }: { ticket: Ticket } = $props();

  let options = $state.raw<ImportOptions>({});
  /** The options as they were when the user was asked to choose a reading. */
  let beforeChoice = $state.raw<{ options: ImportOptions; readings: number }>();
  let offered = $state<string>();
  let lastReport = $state.raw<ImportReport>();
  let sheets = $state.raw<string[]>();
  let importButton: HTMLButtonElement;

  const preview = new Query(async () => {
    const reply = await bridge.request('previewImport', { ticket: ticket.id, options });
    if (reply.ok) {
      lastReport = reply.value.report;
      sheets ??= lastReport.sheets;
    }
    // A refusal or a choice has no list of sheets, yet another sheet may be the very way out.
    const isUnsettled = reply.ok ? reply.value.choices : reply.message;
    if (isUnsettled && !sheets) {
      const names = await bridge.request('sheetNames', { ticket: ticket.id });
      sheets = names.ok ? names.value : [];
    }
    return reply;
  });
  const shown = $derived(preview.value?.ok ? preview.value.value : undefined);
  const report = $derived(shown?.choices ? undefined : shown?.report);
  const isRead = $derived(report !== undefined);

  // One at a time, so that the cells are fetched again only if they can have changed.
  const mayBeTable = $derived(preview.value !== null && (!shown || 'excerpt' in shown.report));
  const sheet = $derived(options.sheet ?? shown?.report.settled?.sheet);
  const delimiter = $derived(options.delimiter ?? shown?.report.settled?.delimiter);
  const encoding = $derived(options.encoding);
  const cells = new Query(() =>
    mayBeTable
      ? bridge
          .request('importCells', { ticket: ticket.id, options: { sheet, delimiter, encoding } })
          .then((reply) => (reply.ok ? reply.value : null))
      : null,
  );

  function change(changes: ImportOptions): void {
    if ('sheet' in changes) beforeChoice = undefined;
    options = { ...options, ...changes };
  }

  /** What was said of the layout of other cells does not hold for these. */
  function point(range: string | undefined): void {
    const { transpose, decimal } = options;
    const { sheet, delimiter } = cells.value ?? {};
    beforeChoice = undefined;
    options = { transpose, decimal, encoding, sheet, delimiter, range };
  }

  async function choose(chosen: ImportOptions): Promise<void> {
    beforeChoice = { options, readings: shown?.choices?.length ?? 0 };
    options = { ...options, ...chosen };
    offered = undefined;
    await preview.settled();
    importButton?.focus();
  }

  function chooseAgain(): void {
    options = beforeChoice?.options ?? {};
    beforeChoice = undefined;
  }

  function cancel(): void {
    void ask('cancel', {});
    ui.closeDialog();
  }
</script>

<Dialog title="Import {ticket.name}" width={68} onclose={cancel}>
  {#if !preview.value}
    <progress aria-label="Reading the file"></progress>
  {:else if !preview.value.ok}
    <p class="bad" role="alert">{preview.value.message ?? 'Reading was cancelled.'}</p>
  {:else if report}
    <div class="row">
      <p class="grow">
        <b>{FORMAT_NAMES[report.format]}: {describeCounts(report.counts)}.</b><br />
        Offline from {report.sides.offline}; arrivals from {report.sides.online}.
      </p>
      <button onclick={() => change({ transpose: !options.transpose })}>
        <ArrowLeftRight size="1em" /> Swap sides
      </button>
    </div>
  {:else if shown?.reason}
    <p role="status">
      <b>{shown.reason}</b> Choose a reading, or drag over the cells that you mean.
    </p>
  {:else}
    <p role="status"><b>This file can be read in more than one way.</b> Which do you mean?</p>
  {/if}

  {#if cells.value || shown}
    <div class="panes" class:asking={shown?.choices}>
      {#if cells.value}
        <ImportCells
          cells={cells.value}
          roles={report?.roles}
          range={options.range}
          {offered}
          onpoint={point}
        />
      {/if}
      {#if shown?.choices}
        <ImportChoices
          choices={shown.choices}
          onchoose={choose}
          onoffer={(range) => (offered = range)}
        />
      {:else if shown}
        <ImportCorner corner={shown.corner} />
      {/if}
    </div>
  {/if}
  {#if report}
    <ul>
      {#each report.notices as notice, place (place)}
        <li>{notice}</li>
      {:else}
        <li>Nothing was dropped or merged.</li>
      {/each}
    </ul>
  {/if}

  {#if preview.value}
    <Options
      {options}
      report={shown?.choices ? undefined : lastReport}
      {isRead}
      sheets={sheets ?? []}
      onchange={change}
    />
  {/if}
  <div class="actions">
    {#if beforeChoice}
      <button class="link" onclick={chooseAgain}>
        Back to the {beforeChoice.readings === 2 ? 'two ' : ''}readings
      </button>
      <span class="grow"></span>
    {/if}
    <button onclick={cancel}>Cancel</button>
    <button
      bind:this={importButton}
      class="primary"
      disabled={!isRead}
      onclick={() => switchSession('openFile', { ticket: ticket.id, options })}
    >
      Import
    </button>
  </div>
</Dialog>

<style>
  progress {
    width: 100%;
  }

  .panes {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-rows: minmax(0, 1fr);
    gap: 1.5rem;
    max-height: max(16rem, 92vh - 27rem);
  }

  /* There are no notices to leave room for. */
  .asking {
    max-height: max(16rem, 92vh - 18rem);
  }

  ul {
    margin: 0;
    padding-left: 1.2rem;
  }
</style>
