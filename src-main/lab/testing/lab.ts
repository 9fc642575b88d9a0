import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { Lab } from '../lab.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ocs-lab-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const workingFile = (folder, { id }) => join(folder, 'home', 'sessions', `${id}.ocslab`);

/** A real lab on a real folder, with its dialogs answered by the test. A refusal is thrown. */
export function openLab(folder, emit = () => undefined) {
  let target = null;
  let isOpen = true;
  const dialogs = { chooseSource: async () => null, chooseTarget: async () => target };
  const lab = new Lab({
    home: join(folder, 'home'),
    distFolder: resolve('dist'),
    dialogs,
    emit,
  });
  const ask = async (name, payload = {}) => {
    const reply = await lab.request(name, payload);
    if (!reply.ok) throw new Error(reply.message ?? 'cancelled');
    return reply.value;
  };
  const close = async () => {
    if (isOpen) await lab.close();
    isOpen = false;
  };
  onTestFinished(close);
  return {
    ask,
    close,
    edit: (edit) => ask('edit', { edit }),
    open: (path) => ask('openFile', { ticket: lab.tickets.forPath(path).id, options: {} }),
    ticketFor: (path) => lab.tickets.forPath(path).id,
    writing(path, name = 'save', payload = { chooseName: true }) {
      target = path;
      return ask(name, payload);
    },
  };
}
