import type { CommandId } from '../../shared/requests/commands.ts';
import { bridge, downloadAddress } from '../host/bridge.ts';
import { isBeingTypedIn } from './commands.ts';
import { download, openTicket } from '../state/files.ts';
import { perform } from './keys.ts';
import { lab } from '../state/lab.svelte.ts';
import { openDialog } from '../screen/open-dialog.ts';
import { overview } from '../state/overview.svelte.ts';
import { study } from '../state/studies.svelte.ts';

function runFromMenu(command: CommandId): void {
  const isForField =
    (command === 'undo' || command === 'redo') && isBeingTypedIn(document.activeElement);
  if (isForField) document.execCommand(command);
  else perform(command);
}

/** Closes any dialog as its user would, so that a half-typed note is kept. */
async function closeDialog(): Promise<void> {
  const dialog = openDialog();
  if (!dialog) return;
  await new Promise((resolve) => {
    dialog.addEventListener('close', resolve, { once: true });
    dialog.close();
  });
}

export function listenToHost(): void {
  bridge.listen((event) => {
    switch (event.type) {
      case 'progress':
        lab.progress = event.progress;
        return;
      case 'overview':
        overview.progress = event.progress;
        return;
      case 'study':
        return study.hear(event.progress);
      case 'changed':
        if (!lab.isWaiting && lab.version !== `${event.session} ${event.revision}`)
          void lab.command('snapshot', {});
        return;
      case 'command':
        return runFromMenu(event.command);
      case 'open':
        return void closeDialog().then(() => openTicket(event.ticket));
      case 'download':
        // Every tab hears of it, but only the one in view can have asked.
        if (!document.hidden) download(downloadAddress(event.ticket.id), event.ticket.name);
    }
  });
}
