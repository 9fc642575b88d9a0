<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { runCommand } from '../commands/commands.ts';
  import { hint } from '../commands/keys.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import FileMenu from './FileMenu.svelte';
  import SettingsMenu from './SettingsMenu.svelte';
  import { canEdit } from '../host/bridge.ts';
  import SettingsSummary from './SettingsSummary.svelte';
  import SessionTitle from './SessionTitle.svelte';
  import { views } from './views.ts';
  import { course } from '../state/course.svelte.ts';

  const { file, undo, redo } = $derived(lab.session);
  const { seed } = $derived(lab.frame.settings);
  const isInLesson = $derived(ui.view === 'lessons' && course.isOpen);
  const savedTip = $derived.by(() => {
    if (!file) return 'The lab keeps every change as you go. Save As gives you a file to pass on.';
    return file.upToDate
      ? `Saved as ${file.name}.`
      : `The lab has kept your changes. Save writes them to ${file.name}.`;
  });
</script>

<header class="row">
  {#if canEdit}<FileMenu />{/if}
  <div class="row title" class:alone={views.length === 0}>
    <SessionTitle />
    {#if canEdit}<span class="small muted" data-tip={savedTip}>
        {file && !file.upToDate ? 'edited' : 'saved'}
      </span>{/if}
  </div>

  {#if views.length > 0}<nav class="grow" aria-label="Views">
      {#each views as [view, name] (view)}
        <button
          aria-current={ui.view === view ? 'page' : undefined}
          onclick={() => (ui.view = view)}
        >
          {name}
        </button>
      {/each}
    </nav>{/if}

  {#if isInLesson && canEdit}<span class="row small settings">
      <SettingsSummary frame={course.frame} /> <span class="muted aside">this page’s run</span>
    </span>{:else if ui.view === 'selector'}<span class="small muted clipped">
      The selector alone, apart from the session
    </span>{:else if canEdit}<SettingsMenu />{:else if views.length > 0}<span
      class="row small settings"
    >
      <SettingsSummary frame={lab.frame} /> <span class="muted aside">seed {seed} · read-only</span>
    </span>{/if}
  <div class="row tight">
    {#if canEdit && !isInLesson && ui.view !== 'selector'}
      {#each [['undo', undo, Undo], ['redo', redo, Redo]] as const as [command, edit, Icon] (command)}
        {@const label = `${command === 'undo' ? 'Undo' : 'Redo'}${edit ? `: ${edit}` : ''}`}
        <button
          class="quiet"
          class:absent={command === 'redo' && !edit}
          disabled={!edit}
          aria-label={label}
          data-tip={hint(command, label)}
          onclick={() => runCommand(command)}
        >
          <Icon size="1.2em" />
        </button>
      {/each}
    {/if}
    <button
      class="quiet"
      aria-label="Keys and symbols"
      data-tip={hint('help')}
      onclick={() => runCommand('help')}
    >
      <CircleHelp size="1.2em" />
    </button>
  </div>
  <button
    class="primary small present"
    data-tip={hint('present', 'Full screen, with large type')}
    onclick={() => runCommand('present')}
  >
    Present
  </button>
</header>

<style>
  header {
    height: 3.2rem;
    padding: 0 0.8rem 0 0.6rem;
    border-bottom: 1px solid var(--line);
  }

  .title {
    flex: 0 1000 12.5rem;
    align-items: baseline;
    min-width: 6rem;
  }

  /* When room is short the title gives way, and then the settings. */
  header > :global(.settings) {
    min-width: 0;
  }

  .aside {
    white-space: nowrap;
  }

  .title.alone {
    flex: 1;
  }

  nav {
    display: flex;
    align-self: stretch;
    min-width: max-content;
  }

  nav button {
    padding-inline: 0.65rem;
    border: 0;
    border-radius: 0;
    color: var(--muted);
  }

  nav [aria-current] {
    box-shadow: inset 0 -2.5px var(--ink);
    color: var(--ink);
    font-weight: 560;
  }

  /* It keeps its place, so that Undo does not move from under the pointer. */
  .absent {
    visibility: hidden;
  }

  .tight {
    gap: 0.1rem;
  }

  @media (max-width: 1240px) {
    header {
      gap: 0.35rem;
    }

    header > :global(.settings) {
      padding: 0.15rem 0.45rem;
    }

    nav button {
      padding-inline: 0.3rem;
    }
  }

  @media (min-width: 861px) and (max-width: 1120px) {
    header {
      gap: 0.25rem;
      padding-inline: 0.3rem 0.5rem;
      font-size: 0.9rem;
    }

    .present {
      padding-inline: 0.45rem;
    }
  }

  @media (max-width: 860px) {
    header {
      flex-wrap: wrap;
      row-gap: 0;
      height: auto;
      min-height: 2.8rem;
    }

    .title {
      flex: 1 1 6rem;
    }

    nav {
      flex-grow: 0;
    }

    span.settings,
    .present {
      display: none;
    }
  }

  @media (max-width: 440px) {
    nav {
      font-size: 0.85rem;
    }
  }
</style>
