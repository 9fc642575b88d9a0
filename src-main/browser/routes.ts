import { createReadStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Reply } from '../../shared/requests/bridge.ts';
import { uploadLimit } from '../../shared/basics/limits.ts';
import { PAGE_FILES } from '../../shared/requests/page-files.ts';
import type { Lab } from '../lab/lab.ts';
import { limitedBody, Refusal } from './guard.ts';

const REQUEST_BYTES = 4_000_000;

export interface Site {
  lab: Lab;
  token: string;
  rendererFolder: string;
  listeners: Set<ServerResponse>;
}

export function sendReply(response: ServerResponse, status: number, reply: Reply<unknown>): void {
  response
    .writeHead(status, { 'content-type': 'application/json; charset=utf-8' })
    .end(JSON.stringify(reply));
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const body = await text(limitedBody(request, REQUEST_BYTES));
  try {
    return JSON.parse(body);
  } catch {
    throw new Refusal(400, 'The request is not JSON.');
  }
}

async function post({ lab }: Site, url: URL, request: IncomingMessage): Promise<Reply<unknown>> {
  if (url.pathname.startsWith('/api/'))
    return lab.request(url.pathname.slice('/api/'.length), await readJson(request));
  if (url.pathname !== '/upload') throw new Refusal(404, 'There is nothing here.');
  const { ticket, path } = lab.tickets.forScratch(url.searchParams.get('name') ?? 'upload');
  await writeFile(path, limitedBody(request, uploadLimit(ticket.name)));
  return { ok: true, value: ticket };
}

async function download({ lab }: Site, url: URL, response: ServerResponse): Promise<void> {
  const { path, name, isScratch } = lab.tickets.redeem(url.searchParams.get('ticket') ?? '');
  if (!isScratch) throw new Refusal(404, 'There is nothing here.');
  const encoded = encodeURIComponent(name.toWellFormed()).replaceAll("'", '%27');
  response.writeHead(200, {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename*=UTF-8''${encoded}`,
  });
  await pipeline(createReadStream(path), response);
}

async function get(site: Site, url: URL, response: ServerResponse): Promise<void> {
  if (url.pathname === '/download') return download(site, url, response);
  if (url.pathname === '/events') {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': open\n\n');
    site.listeners.add(response);
    response.on('close', () => site.listeners.delete(response));
    return;
  }
  const file = PAGE_FILES.get(url.pathname);
  if (!file) throw new Refusal(404, 'There is nothing here.');
  const content = await readFile(join(site.rendererFolder, file.name), 'utf8');
  response.writeHead(200, { 'content-type': `${file.type}; charset=utf-8` });
  response.end(
    url.pathname === '/' ? content.replace(/app\.(js|css)/g, `$&?token=${site.token}`) : content,
  );
}

export async function route(
  site: Site,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method === 'GET') await get(site, url, response);
  else if (request.method === 'POST') sendReply(response, 200, await post(site, url, request));
  else throw new Refusal(405, 'Only GET and POST are served.');
}
