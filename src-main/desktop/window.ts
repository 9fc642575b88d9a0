import { BrowserWindow, nativeTheme, screen } from 'electron';
import { join } from 'node:path';

/** A window that can show the lab's own page and nothing else. */
export function createWindow(distFolder: string): BrowserWindow {
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    title: 'OCS Lab',
    width: Math.min(1440, workAreaSize.width),
    height: Math.min(900, workAreaSize.height),
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: join(distFolder, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      // The spell checker would fetch its dictionaries.
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.session.setSpellCheckerLanguages([]);
  webContents.session.setPermissionRequestHandler((_, permission, answer) =>
    answer(permission === 'fullscreen'),
  );
  return window;
}
