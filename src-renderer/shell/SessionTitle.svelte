<script lang="ts">
  import { canEdit } from '../host/bridge.ts';
  import { lab } from '../state/lab.svelte.ts';

  const { id, title } = $derived(lab.session);
  /** The session that is being renamed, which may no longer be the open one when the name is done. */
  let renamed = $state<typeof id | null>(null);

  function finish(typed: string): void {
    const session = renamed;
    renamed = null;
    if (session !== null && typed.trim() !== '' && typed !== title)
      void lab.command('renameSession', { session, title: typed });
  }

  function onkeydown({
    key,
    isComposing,
    currentTarget,
  }: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (isComposing) return;
    if (key === 'Escape') currentTarget.value = title;
    if (key === 'Escape' || key === 'Enter') currentTarget.blur();
  }

  function select(field: HTMLInputElement): void {
    field.focus();
    field.select();
  }
</script>

{#if renamed !== null}
  <input
    aria-label="Session title"
    maxlength="200"
    value={title}
    {onkeydown}
    onblur={({ currentTarget }) => finish(currentTarget.value)}
    {@attach select}
  />
{:else if canEdit}
  <h1>
    <button class="quiet" data-tip={`${title}\nClick to rename`} onclick={() => (renamed = id)}>
      <span class="clipped">{title}</span>
    </button>
  </h1>
{:else}
  <h1 class="clipped" data-tip={title}>{title}</h1>
{/if}

<style>
  h1 {
    min-width: 0;
    font-size: 1.05rem;
    font-weight: 620;
  }

  button.quiet {
    max-width: 100%;
    padding-inline: 0.15rem;
    cursor: text;
  }

  input {
    width: 100%;
  }
</style>
