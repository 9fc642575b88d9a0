<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { describeCounts } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { switchSession } from '../state/files.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Field from '../widgets/Field.svelte';

  const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  const sessions = new Query(() => ask('pastSessions', {}));
  let doomed = $state<string | null>(null);

  async function rename(session: string, title: string): Promise<void> {
    if (title.trim() !== '') await lab.command('renameSession', { session, title });
    await sessions.refresh();
  }

  async function remove(session: string): Promise<void> {
    await lab.command('deleteSession', { session });
    await sessions.refresh();
  }
</script>

<Dialog title="Past sessions" width={58} onclose={ui.closeDialog}>
  <p class="muted">
    The lab keeps every session until you delete it. Type in a title to rename it.
  </p>
  <ul class="stack">
    {#each sessions.value ?? [] as { id, title, counts, openedAt, isCurrent, file } (id)}
      <li class="row">
        <Field
          class="grow"
          aria-label="Title of {title}"
          value={title}
          oncommit={(text) => rename(id, text)}
        />
        <div class="facts small muted">
          <p>{describeCounts(counts)} · {WHEN.format(openedAt)}</p>
          {#if doomed === id}
            <p class="bad">Delete it for good? Files that you saved stay.</p>
          {:else if file}
            <p class="clipped">{file.upToDate ? 'Saved as' : 'Differs from'} {file.name}</p>
          {/if}
        </div>
        {#if doomed === id}
          <!-- Keep takes the bin's place, so a double click deletes nothing. -->
          <div class="actions">
            <button class="bad" onclick={() => remove(id)}>Delete</button>
            <button onclick={() => (doomed = null)} {@attach (button) => button.focus()}>
              Keep
            </button>
          </div>
        {:else}
          <div class="actions">
            {#if isCurrent}
              <span class="muted">open now</span>
            {:else}
              <button
                aria-label="Open {title}"
                onclick={() => switchSession('reopenSession', { session: id })}
              >
                Open
              </button>
              <button class="quiet" aria-label="Delete {title}" onclick={() => (doomed = id)}>
                <Trash size="1.1em" />
              </button>
            {/if}
          </div>
        {/if}
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    gap: 0.4rem;
    margin: 0;
    padding: 0;
  }

  .facts {
    width: 26rem;
    padding-left: 0.5rem;
    line-height: 1.25;
  }

  .actions {
    width: 8.6rem;
  }
</style>
