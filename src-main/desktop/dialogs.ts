import { app, type BrowserWindow, dialog } from 'electron';
import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { Dialogs } from '../lab/sessions/file-parts.ts';

/** Electron opens a dialog in Downloads unless it is told where, so the folder is remembered here. */
export function nativeDialogs(
  window: BrowserWindow,
  recentFolder: () => string | undefined,
): Dialogs {
  let lastFolder: string | undefined;
  const folder = (): string =>
    [lastFolder, recentFolder()].find((path) => path && existsSync(path)) ??
    app.getPath('documents');
  const remember = (path: string): string => {
    lastFolder = dirname(path);
    return path;
  };

  return {
    // No filter: formats are told by content, and KONECT's files have no real extension.
    async chooseSource() {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder(),
        properties: ['openFile'],
      });
      return canceled ? null : remember(filePaths[0]);
    },

    async chooseTarget(suggestedName) {
      const extension = extname(suggestedName).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: resolve(folder(), suggestedName),
        filters: [
          {
            name: extension === 'ocslab' ? 'OCS Lab session' : extension.toUpperCase(),
            extensions: [extension],
          },
        ],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled || !filePath ? null : remember(filePath);
    },
  };
}
