<script lang="ts">
  import { phaseName } from '../../shared/run/position.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';

  const { position, step } = lab.frame;
  const pinned =
    lab.session.notes.find(
      ({ arrival, phase }) => arrival === position.arrival && phase === position.phase,
    )?.text ?? '';
  let text = $state(pinned);

  async function pin(text: string): Promise<void> {
    if (text === pinned || (await lab.edit({ kind: 'note', position, text }))) ui.closeDialog();
  }
</script>

<!-- Closing keeps what was typed: Undo can take it back, but nothing could bring it back. -->
<Dialog
  title="Note at {step
    ? `${step.label}, ${phaseName(position.phase, lab.frame.settings.algorithm)}`
    : 'the start'}"
  width={32}
  onclose={() => pin(text).finally(ui.closeDialog)}
>
  <textarea
    data-first
    aria-label="Note"
    rows="5"
    maxlength="5000"
    bind:value={text}
    onkeydown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && pin(text)}
  ></textarea>
  <div class="actions">
    <span class="grow small muted">TeX between dollar signs is typeset.</span>
    {#if pinned}<button onclick={() => pin('')}>Remove</button>{/if}
    <button class="primary" onclick={() => pin(text)}>Pin</button>
  </div>
</Dialog>
