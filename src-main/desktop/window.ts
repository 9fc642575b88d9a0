import { BrowserWindow, nativeTheme, screen } from 'electron';
import { join } from 'node:path';

/** The smallest size that the page is laid out for. */
const LEAST_PAGE = { width: 1024, height: 600 };

/** A window that can show the lab's own page and nothing else. */
export function createWindow(distFolder: string): BrowserWindow {
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    title: 'OCS Lab',
    width: Math.min(1440, workAreaSize.width),
    height: Math.min(900, workAreaSize.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: join(distFolder, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      // The spell checker would fetch its dictionaries.
      spellcheck: false,
    },
  });
  // A window's minimum counts its frame and its menu bar, which the page cannot use.
  const [outer, inner] = [window.getBounds(), window.getContentBounds()];
  window.setMinimumSize(
    LEAST_PAGE.width + outer.width - inner.width,
    LEAST_PAGE.height + outer.height - inner.height,
  );
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.session.setSpellCheckerLanguages([]);
  webContents.session.setPermissionRequestHandler((_, permission, answer) =>
    answer(permission === 'fullscreen'),
  );
  return window;
}
