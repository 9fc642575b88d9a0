<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { DropdownMenu } from 'bits-ui';
  import { COMMANDS, FILE_MENU } from '../../shared/requests/commands.ts';
  import { ask } from '../host/ask.ts';
  import { runCommand } from '../commands/commands.ts';
  import { openTicket } from '../state/files.ts';
  import { keyLabel } from '../commands/keys.ts';
  import { Query } from '../host/query.svelte.ts';

  let open = $state(false);
  const recent = new Query(() => (open ? ask('recentFiles', {}) : null));
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger class="quiet">File <ChevronDown size="1em" /></DropdownMenu.Trigger>
  <DropdownMenu.Content class="floating menu" align="start" sideOffset={4} preventScroll={false}>
    {#each FILE_MENU as group, index (index)}
      {#if index > 0}<DropdownMenu.Separator />{/if}
      {#each group as command (command)}
        <DropdownMenu.Item onSelect={() => runCommand(command)}>
          <span class="grow">{COMMANDS[command].label}</span>
          <span class="small muted" aria-hidden="true">
            {keyLabel(COMMANDS[command].keys[0] ?? '')}
          </span>
        </DropdownMenu.Item>
      {/each}
    {/each}
    {#each recent.value ?? [] as file, index (file.id)}
      {#if index === 0}<DropdownMenu.Separator />{/if}
      <DropdownMenu.Item onSelect={() => openTicket(file)} data-tip={file.folder}>
        <span class="clipped">{file.name}</span>
      </DropdownMenu.Item>
    {/each}
  </DropdownMenu.Content>
</DropdownMenu.Root>
