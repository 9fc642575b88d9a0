import type { Ticket } from '../../shared/sessions/files.ts';
import { uploadLimit } from '../../shared/basics/limits.ts';
import type { CommandName, Payload } from '../../shared/requests/requests.ts';
import { ask, unwrap } from '../host/ask.ts';
import { bridge } from '../host/bridge.ts';
import { lab } from './lab.svelte.ts';
import { marking } from './marking.svelte.ts';
import { notices } from '../host/notices.svelte.ts';
import { player } from '../scene/player.svelte.ts';
import { ui, type View } from '../screen/ui.svelte.ts';
import { course } from './course.svelte.ts';

/** Runs a command that opens another session, and shows that session. */
export async function switchSession<Name extends CommandName>(
  name: Name,
  payload: Payload<Name>,
  view: View = 'step',
): Promise<void> {
  player.pause();
  ui.closeDialog();
  if (!(await lab.command(name, payload))) return;
  ui.isAdversary = false;
  ui.view = view;
}

export async function openFirstLesson(): Promise<void> {
  const first = (await ask('lessons', {}))?.at(0);
  if (first) await course.open(await ask('lesson', { id: first.id }));
}

async function openLesson({ id }: Ticket): Promise<void> {
  await course.open(await ask('lessonFile', { ticket: id }));
  // Reading it may have left a notice, such as its encoding.
  await lab.command('snapshot', {});
}

export async function openTicket(ticket: Ticket): Promise<void> {
  const kind = await ask('fileKind', { ticket: ticket.id });
  if (kind === 'session') await switchSession('openFile', { ticket: ticket.id, options: {} });
  else if (kind === 'lesson') await openLesson(ticket);
  else if (kind === 'answers') await marking.open(ticket);
  else if (kind === 'instance') ui.dialog = { kind: 'import', ticket };
}

export async function openUpload(file: File): Promise<void> {
  const refuse = (cause: string): null => {
    notices.refuse(`${file.name}: ${cause}`);
    return null;
  };
  const limit = uploadLimit(file.name);
  const bytes =
    file.size > limit
      ? refuse(`It is larger than ${limit / 1e6} MB, which is the limit.`)
      : await file.arrayBuffer().catch(() => refuse('It is a folder, or cannot be read.'));
  const ticket = bytes && unwrap(await bridge.upload(file.name, bytes));
  if (ticket) await openTicket(ticket);
}

export async function chooseFile(): Promise<void> {
  if (bridge.host === 'desktop') {
    const ticket = await ask('chooseFile', {});
    if (ticket) await openTicket(ticket);
    return;
  }
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.onchange = () => {
    if (input.files?.length) void openUpload(input.files[0]);
  };
  input.click();
}

export function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** Hands the user a file that was made in the page. */
export async function saveBlob(name: string, blob: Blob): Promise<void> {
  if (bridge.host !== 'desktop') return download(URL.createObjectURL(blob), name);
  const ticket = unwrap(await bridge.upload(name, await blob.arrayBuffer()));
  if (ticket) await lab.command('saveUpload', { ticket: ticket.id });
}
