import { type BrowserWindow, ipcMain } from 'electron';
import { writeFile } from 'node:fs/promises';
import { CHANNELS, type Reply } from '../../shared/requests/bridge.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { asReply, attempt } from '../lab/failures.ts';
import type { Lab } from '../lab/lab.ts';

const STRANGER: Reply<never> = { ok: false, message: 'Only the lab’s own page may ask that.' };

export function connect(
  window: BrowserWindow,
  lab: Lab,
  afterRequest: (name: unknown) => void,
): void {
  const handle = (
    channel: string,
    answer: (name: unknown, body: unknown) => Promise<Reply<unknown>>,
  ): void =>
    ipcMain.handle(channel, async ({ senderFrame }, name: unknown, body: unknown) =>
      JSON.stringify(
        senderFrame === window.webContents.mainFrame ? await answer(name, body) : STRANGER,
      ),
    );

  handle(CHANNELS.request, (name, payload) =>
    lab.request(name, payload).finally(() => afterRequest(name)),
  );

  handle(CHANNELS.upload, (name, bytes) =>
    asReply(async () => {
      if (typeof name !== 'string' || !(bytes instanceof ArrayBuffer))
        throw new LabError('That is not a file.');
      const { ticket, path } = lab.tickets.forScratch(name);
      await attempt(`take in ${name}`, () => writeFile(path, new Uint8Array(bytes)));
      return ticket;
    }),
  );
}
