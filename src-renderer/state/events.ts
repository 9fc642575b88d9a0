import type { CommandId } from '../../shared/commands.ts';
import { bridge, downloadAddress } from './bridge.ts';
import { actionFor, isBeingTypedIn } from './commands.ts';
import { download, openTicket } from './files.ts';
import { lab } from './lab.svelte.ts';
import { study } from './studies.svelte.ts';

function runFromMenu(command: CommandId): void {
  const isForField =
    (command === 'undo' || command === 'redo') && isBeingTypedIn(document.activeElement);
  if (isForField) document.execCommand(command);
  else actionFor(command)?.();
}

export function listenToHost(): void {
  bridge.listen((event) => {
    switch (event.type) {
      case 'progress':
        lab.progress = event.progress;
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
        return void openTicket(event.ticket);
      case 'download':
        // Every tab hears of it, but only the one in view can have asked.
        if (!document.hidden) download(downloadAddress(event.ticket.id), event.ticket.name);
    }
  });
}
