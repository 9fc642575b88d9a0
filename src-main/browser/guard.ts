import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

function isToken(offered: string | null, token: string): boolean {
  const [left, right] = [Buffer.from(offered ?? ''), Buffer.from(token)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** Host stops DNS rebinding, Origin stops other pages, and the token stops other local users. */
export function admit(request: IncomingMessage, token: string): URL {
  const { host, origin } = request.headers;
  const port = request.socket.localPort;
  if (host !== `127.0.0.1:${port}` && host !== `localhost:${port}`)
    throw new Refusal(403, 'That is not this lab’s address.');
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, 'Other pages may not use the lab.');
  if (!request.url?.startsWith('/')) throw new Refusal(400, 'That is not a path.');
  const url = new URL(`http://${host}${request.url}`);
  if (!isToken(url.searchParams.get('token'), token)) {
    throw new Refusal(
      403,
      'Open the address that ocs-lab printed when it started, with its token.',
    );
  }
  return url;
}

export async function* limitedBody(
  request: IncomingMessage,
  limit: number,
): AsyncGenerator<Buffer> {
  const tooLarge = new Refusal(413, `That is larger than ${limit / 1e6} MB, which is the limit.`);
  if (Number(request.headers['content-length']) > limit) throw tooLarge;
  let received = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    received += chunk.length;
    if (received > limit) throw tooLarge;
    yield chunk;
  }
}
