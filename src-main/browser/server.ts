import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { LabError, messageOf } from '../../shared/basics/errors.ts';
import { explained } from '../lab/failures.ts';
import { Lab } from '../lab/lab.ts';
import { admit, Refusal } from './guard.ts';
import { route, sendReply, type Site } from './routes.ts';

const HEADERS = {
  'cache-control': 'no-store',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

export interface BrowserHost {
  url: string;
  lab: Lab;
  close(): Promise<void>;
}

async function answer(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  try {
    await route(site, admit(request, site.token), request, response);
  } catch (error) {
    if (response.headersSent) return void response.destroy();
    request.resume();
    const status = error instanceof Refusal ? error.status : error instanceof LabError ? 404 : 500;
    sendReply(response, status, {
      ok: false,
      message: messageOf(explained(error, 'pass the file on')),
    });
  }
}

/** The lab on loopback. Port 0 takes any free one. */
export async function serve(options: {
  port: number;
  home: string;
  distFolder: string;
}): Promise<BrowserHost> {
  const server = createServer().listen(options.port, '127.0.0.1');
  await once(server, 'listening').catch((error: unknown) => {
    const isTaken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    throw new LabError(
      `Port ${options.port} is ${isTaken ? 'in use' : 'not available'}. Choose another with --port.`,
    );
  });

  const listeners = new Set<ServerResponse>();
  const lab = new Lab({
    home: options.home,
    distFolder: options.distFolder,
    dialogs: null,
    emit: (event) =>
      listeners.forEach((listener) => listener.write(`data: ${JSON.stringify(event)}\n\n`)),
  });
  const site = {
    lab,
    listeners,
    token: randomBytes(24).toString('hex'),
    rendererFolder: join(options.distFolder, 'renderer'),
  };
  server.on('request', (request, response) => void answer(site, request, response));

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${site.token}`,
    lab,
    async close() {
      server.close().closeAllConnections();
      await lab.close();
    },
  };
}
