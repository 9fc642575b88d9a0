import { type BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { writeFile } from 'node:fs/promises';
import { CHANNELS, type Reply } from '../../shared/bridge.ts';
import { LabError } from '../../shared/errors.ts';
import { asReply, attempt } from '../lab/failures.ts';
import type { Lab } from '../lab/lab.ts';

const STRANGER: Reply<never> = { ok: false, message: 'Only the lab’s own page may ask that.' };

export function connect(
  window: BrowserWindow,
  lab: Lab,
  afterRequest: (name: unknown) => void,
): void {
  const isOurs = ({ senderFrame }: IpcMainInvokeEvent): boolean =>
    senderFrame === window.webContents.mainFrame;

  ipcMain.handle(CHANNELS.request, async (event, name: unknown, payload: unknown) => {
    if (!isOurs(event)) return STRANGER;
    const reply = await lab.request(name, payload);
    afterRequest(name);
    return reply;
  });

  ipcMain.handle(CHANNELS.upload, (event, name: unknown, bytes: unknown) => {
    if (!isOurs(event)) return STRANGER;
    return asReply(async () => {
      if (typeof name !== 'string' || !(bytes instanceof ArrayBuffer))
        throw new LabError('That is not a file.');
      const { ticket, path } = lab.tickets.forScratch(name);
      await attempt(`take in ${name}`, () => writeFile(path, new Uint8Array(bytes)));
      return ticket;
    });
  });
}
