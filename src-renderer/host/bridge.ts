import type { LabEvent, Reply, Wire } from '../../shared/requests/bridge.ts';
import type { Ticket } from '../../shared/sessions/files.ts';
import type { Answer, Payload, RequestName } from '../../shared/requests/requests.ts';

declare global {
  interface Window {
    /** Put there by the desktop app's preload, or by an exported page. */
    ocsLab?: Wire;
  }
}

const STOPPED: Reply<never> = {
  ok: false,
  message: 'The lab has stopped. Your work is saved: start ocs-lab again to go on.',
};

function address(path: string, query: Record<string, string> = {}): string {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  return `${path}?${new URLSearchParams({ ...query, token })}`;
}

async function post(url: string, body: BodyInit): Promise<string> {
  return (await fetch(url, { method: 'POST', body })).text();
}

const wire: Wire = window.ocsLab ?? {
  host: 'browser',
  request: (name, payload) => post(address(`/api/${name}`), JSON.stringify(payload)),
  upload: (name, bytes) => post(address('/upload', { name }), bytes),
  listen(listener) {
    new EventSource(address('/events')).onmessage = ({ data }: MessageEvent<string>) =>
      listener(JSON.parse(data) as LabEvent);
  },
};

function parsed<Value>(reply: Promise<string>): Promise<Reply<Value>> {
  return reply.then((text) => JSON.parse(text) as Reply<Value>).catch(() => STOPPED);
}

/** The typed way to the lab, whichever host this page is in. */
export const bridge = {
  host: wire.host,
  listen: wire.listen,
  readers: wire.readers,
  request: <Name extends RequestName>(
    name: Name,
    payload: Payload<Name>,
  ): Promise<Reply<Answer<Name>>> => parsed(wire.request(name, payload)),
  upload: (name: string, bytes: ArrayBuffer): Promise<Reply<Ticket>> =>
    parsed(wire.upload(name, bytes)),
};

/** An exported page can only be read. */
export const canEdit = wire.host === 'desktop' || wire.host === 'browser';

export function downloadAddress(ticket: string): string {
  return address('/download', { ticket });
}
