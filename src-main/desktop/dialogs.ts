import { type BrowserWindow, dialog } from 'electron';
import { extname } from 'node:path';
import type { Dialogs } from '../lab/sessions/transfers.ts';

export function nativeDialogs(window: BrowserWindow): Dialogs {
  return {
    // No filter: formats are told by content, and KONECT's files have no real extension.
    async chooseSource() {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        properties: ['openFile'],
      });
      return canceled ? null : filePaths[0];
    },

    async chooseTarget(suggestedName) {
      const extension = extname(suggestedName).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: suggestedName,
        filters: [
          {
            name: extension === 'ocslab' ? 'OCS Lab session' : extension.toUpperCase(),
            extensions: [extension],
          },
        ],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled || !filePath ? null : filePath;
    },
  };
}
