import type { Bridge, LabEvent, Reply } from '../../shared/bridge.ts';

declare global {
  interface Window {
    /** Put there by the desktop app's preload. */
    ocsLab?: Bridge;
  }
}

function address(path: string, query: Record<string, string> = {}): string {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  return `${path}?${new URLSearchParams({ ...query, token })}`;
}

async function post<Value>(url: string, body: BodyInit): Promise<Reply<Value>> {
  try {
    const response = await fetch(url, { method: 'POST', body });
    return (await response.json()) as Reply<Value>;
  } catch {
    return {
      ok: false,
      message: 'The lab has stopped. Your work is saved: start ocs-lab again to go on.',
    };
  }
}

const overHttp: Bridge = {
  host: 'browser',
  request: (name, payload) => post(address(`/api/${name}`), JSON.stringify(payload)),
  upload: (name, bytes) => post(address('/upload', { name }), bytes),
  listen(listener) {
    new EventSource(address('/events')).onmessage = ({ data }: MessageEvent<string>) =>
      listener(JSON.parse(data) as LabEvent);
  },
};

export const bridge = window.ocsLab ?? overHttp;

export function downloadAddress(ticket: string): string {
  return address('/download', { ticket });
}

/** An exported page can only replay. */
export const canEdit = bridge.host !== 'replay';
