<script lang="ts">
  import type { Ticket } from '../../shared/sessions/files.ts';
  import type { ImportOptions, ImportReport } from '../../shared/sessions/import.ts';
  import { ask } from '../host/ask.ts';
  import { bridge } from '../host/bridge.ts';
  import { switchSession } from '../state/files.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import ImportChoices from './ImportChoices.svelte';
  import Options from './ImportOptions.svelte';
  import ImportReading from './ImportReading.svelte';

  const { ticket }: { ticket: Ticket } = $props();

  let options = $state.raw<ImportOptions>({});
  /** The options as they were when the user was asked to choose a reading. */
  let beforeChoice = $state.raw<ImportOptions>();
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
  const isRead = $derived(shown !== undefined && !shown.choices);

  function change(changes: ImportOptions): void {
    if ('sheet' in changes) beforeChoice = undefined;
    options = { ...options, ...changes };
  }

  async function choose(chosen: ImportOptions): Promise<void> {
    beforeChoice = options;
    options = { ...options, ...chosen };
    await preview.settled();
    importButton?.focus();
  }

  function chooseAgain(): void {
    options = beforeChoice ?? {};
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
  {:else if shown?.choices}
    <ImportChoices choices={shown.choices} onchoose={choose} />
  {:else if shown}
    <ImportReading preview={shown} onswap={() => change({ transpose: !options.transpose })} />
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
      <button class="link" onclick={chooseAgain}>Back to the two readings</button>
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
</style>
