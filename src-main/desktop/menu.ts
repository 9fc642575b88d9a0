import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { LabEvent } from '../../shared/requests/bridge.ts';
import { type CommandId, COMMANDS, FILE_MENU } from '../../shared/requests/commands.ts';
import type { RecentFile } from '../../shared/sessions/files.ts';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

const STEP_MENU: CommandId[][] = [
  ['next', 'previous', 'nextArrival', 'previousArrival', 'start', 'end'],
  ['nextReset', 'nextDisposal', 'tightestStep', 'lowestRatio', 'find'],
  ['play', 'replay', 'faster', 'slower'],
  ['why', 'note', 'adversary'],
];

/** macOS always registers a menu's keys, and plain ones would be taken from text fields. */
function acceleratorOf(command: CommandId): string | undefined {
  const key: string | undefined = COMMANDS[command].keys[0];
  if (!key || (process.platform === 'darwin' && !key.startsWith('Mod+'))) return undefined;
  return key === '+' ? 'Plus' : key.replace('Mod', 'CmdOrCtrl').replace('Arrow', '');
}

export function installMenu(recent: RecentFile[], emit: (event: LabEvent) => void): void {
  const item = (command: CommandId): MenuItemConstructorOptions => ({
    id: command,
    label: COMMANDS[command].label,
    accelerator: acceleratorOf(command),
    // The page handles the keys, so that they act alike in both hosts. macOS ignores this, and
    // sends the keys that the page left alone back to it as commands.
    registerAccelerator: false,
    click: () => emit({ type: 'command', command }),
  });
  const groups = (commands: CommandId[][]): MenuItemConstructorOptions[] =>
    commands.flatMap((group) => [SEPARATOR, ...group.map(item)]).slice(1);
  const openRecent: MenuItemConstructorOptions = {
    label: 'Open Recent',
    enabled: recent.length > 0,
    submenu: recent.map((ticket) => ({
      label: ticket.name.replaceAll('&', '&&'),
      toolTip: ticket.folder,
      click: () => emit({ type: 'open', ticket }),
    })),
  };
  const isMac = process.platform === 'darwin';

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          ...groups(FILE_MENU.slice(0, 1)),
          openRecent,
          SEPARATOR,
          ...groups(FILE_MENU.slice(1)),
          SEPARATOR,
          { role: isMac ? 'close' : 'quit' },
        ],
      },
      {
        label: '&Edit',
        submenu: [
          item('undo'),
          item('redo'),
          SEPARATOR,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
        ],
      },
      { label: '&Step', submenu: groups(STEP_MENU) },
      {
        label: '&View',
        submenu: [
          item('present'),
          item('enlarge'),
          SEPARATOR,
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          SEPARATOR,
          { role: 'togglefullscreen' },
        ],
      },
      ...(isMac ? [{ role: 'windowMenu' } as const] : []),
      { role: 'help', submenu: [item('help'), { role: 'about' }] },
    ]),
  );
}
