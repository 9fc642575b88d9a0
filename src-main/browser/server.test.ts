import { request } from 'node:http';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../lab/testing/lab.ts';
import { serve } from './server.ts';

async function start() {
  const host = await serve({ port: 0, home: scratchFolder(), distFolder: resolve('dist') });
  onTestFinished(() => host.close());
  const { port, hostname, search } = new URL(host.url);
  const status = (path, { body = undefined, headers = {} } = {}) =>
    new Promise((answer, fail) => {
      const options = {
        hostname,
        port,
        headers,
        agent: false,
        path: path.replace('?T', search),
        method: body ? 'POST' : 'GET',
      };
      request(options, (response) => answer(response.resume().statusCode))
        .on('error', fail)
        .end(body);
    });
  return { host, hostname, status };
}

test('it serves the page and the lab on loopback, to whoever has the token', async () => {
  const { hostname, status } = await start();
  expect(hostname).toBe('127.0.0.1');
  expect(await status('/?T')).toBe(200);
  expect(await status('/api/snapshot?T', { body: '{}' })).toBe(200);
});

test.each([
  ['no token', '/', {}, 403],
  ['no token on the API', '/api/snapshot', { body: '{}' }, 403],
  ['a wrong token', `/events?token=${'0'.repeat(48)}`, {}, 403],
  ['a foreign Host', '/?T', { headers: { host: 'other.example' } }, 403],
  [
    'a foreign Origin',
    '/api/snapshot?T',
    { body: '{}', headers: { origin: 'http://other.example' } },
    403,
  ],
  [
    'a body that says it is oversized',
    '/upload?T',
    { body: 'x', headers: { 'content-length': 50_000_001 } },
    413,
  ],
  [
    'a body that turns out oversized',
    '/api/edit?T',
    {
      body: ' '.repeat(4_000_001),
      headers: { 'transfer-encoding': 'chunked', connection: 'keep-alive' },
    },
    413,
  ],
  ['a body that is not JSON', '/api/seek?T', { body: '{' }, 400],
  ['a path above its folder', '/../cli.cjs?T', {}, 404],
  ['an encoded path above its folder', '/..%2f..%2fpackage.json?T', {}, 404],
  ['a path as a ticket', '/download?T&ticket=package.json', {}, 404],
])('it refuses %s', async (_, path, options, expected) => {
  expect(await (await start()).status(path, options)).toBe(expected);
});

test('a file that was named on the command line cannot be downloaded', async () => {
  const { host, status } = await start();
  expect(await status(`/download?T&ticket=${host.lab.tickets.forPath('package.json').id}`)).toBe(
    404,
  );
});
