import { app, dialog } from 'electron';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { whenLauncherEnds } from '../../bin/lifeline.js';
import { CHANNELS, type LabEvent } from '../../shared/requests/bridge.ts';
import { messageOf } from '../../shared/basics/errors.ts';
import { LAUNCHER_VARIABLE, READY_SIGNAL } from '../../shared/requests/launch.ts';
import { Lab } from '../lab/lab.ts';
import { defaultHome } from '../lab/sessions/session-folder.ts';
import { nativeDialogs } from './dialogs.ts';
import { connect } from './ipc.ts';
import { installMenu } from './menu.ts';
import { PAGE_ADDRESS, registerScheme, servePage } from './protocol.ts';
import { createWindow } from './window.ts';

const UNTIL_DRAWN = `new Promise(function check(resolve) {
  requestAnimationFrame(() => (document.querySelector('svg.figure') ? resolve() : check(resolve)));
})`;

/** Linux launchers may pass a URL. One that names no local file is left to fail as a path. */
function pathOf(argument: string): string {
  try {
    return fileURLToPath(argument);
  } catch {
    return resolve(argument);
  }
}

/** The last argument, unless it is a flag or the app itself. */
function fileArgument(): string | undefined {
  const last = process.argv.slice(1).findLast((argument) => !argument.startsWith('-'));
  if (last === undefined) return undefined;
  const path = pathOf(last);
  return [app.getAppPath(), __filename].includes(path) ? undefined : path;
}

// Drawing code runs once for each key, too seldom for V8 to compile it unasked. And with its usual
// small young heap, a garbage collection would often interrupt a jump.
app.commandLine.appendSwitch('js-flags', '--always-sparkplug --min-semi-space-size=32');

let firstFile = fileArgument();
let openFile = (path: string): void => void (firstFile = path);

async function start(home: string): Promise<void> {
  await app.whenReady();
  servePage(join(__dirname, 'renderer'));
  const window = createWindow(__dirname);
  const loaded = window.loadURL(PAGE_ADDRESS);
  const emit = (event: LabEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  };
  const lab: Lab = new Lab({
    home,
    distFolder: __dirname,
    dialogs: nativeDialogs(window, () => lab.opener.recent().at(0)?.folder),
    emit,
  });
  const refreshMenu = (): void => installMenu(lab.opener.recent(), emit);
  connect(window, lab, (name) => {
    if (name === 'openFile' || name === 'save') refreshMenu();
  });
  refreshMenu();
  if (firstFile) void lab.openAtStart(firstFile).then(refreshMenu);

  openFile = (path) =>
    void loaded.then(() => emit({ type: 'open', ticket: lab.tickets.forPath(path) }));
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { file } = data as { file?: string };
    if (file) openFile(file);
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void lab.close().finally(() => app.exit());
  });

  await loaded;
  if (!process.env[READY_SIGNAL]) return;
  await window.webContents.executeJavaScript(UNTIL_DRAWN);
  console.log(READY_SIGNAL);
}

const home = defaultHome();
// Electron's single-instance lock lives here, so there is one window to each data folder.
app.setPath('userData', join(home, 'window'));
registerScheme();
const launcher = Number(process.env[LAUNCHER_VARIABLE]);
if (launcher) whenLauncherEnds(launcher, () => app.quit());
app.on('window-all-closed', () => app.quit());
app.on('open-file', (event, path) => {
  event.preventDefault();
  openFile(path);
});

if (app.requestSingleInstanceLock({ file: firstFile })) {
  start(home).catch((error: unknown) => {
    dialog.showErrorBox('OCS Lab could not start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
