import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../lab/testing/lab.ts';
import { findElectron } from './find-electron.ts';

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}

/** Electron's own package before its download, which is sent to a server of the test's. */
function beforeDownload(mirror, proxy = '') {
  const root = scratchFolder();
  for (const name of ['package.json', 'index.js', 'install.js', 'checksums.json'])
    cpSync(join('node_modules/electron', name), join(root, 'node_modules/electron', name));
  symlinkSync(resolve('node_modules/@electron'), join(root, 'node_modules/@electron'), 'junction');
  const settings = { ELECTRON_MIRROR: mirror, HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NO_PROXY: '' };
  for (const [name, value] of Object.entries(settings))
    for (const spelling of [name, name.toLowerCase()]) vi.stubEnv(spelling, value);
  vi.stubEnv('npm_config_electron_mirror', mirror);
  vi.stubEnv('electron_config_cache', join(root, 'cache'));
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  return root;
}

test('the download is announced, and its progress is shown', async () => {
  const { server, url } = await listen((_, response) => response.write(Buffer.alloc(10_500_000)));
  const told = [];
  const tell = (message) => told.push(message) === 2 && server.closeAllConnections();
  expect(await findElectron(beforeDownload(url), { tell, patienceMs: 50_000 })).toEqual({
    reason: 'Electron could not be downloaded',
  });
  expect(told).toEqual([expect.stringContaining('Downloading Electron'), '10 MB so far']);
});

test('a download that stands still is given up', async () => {
  const { url } = await listen(() => undefined);
  expect(await findElectron(beforeDownload(url), { tell: vi.fn(), patienceMs: 1000 })).toEqual({
    reason: 'the download of Electron stalled',
  });
});

test('the download goes through the user’s proxy', async () => {
  const asked = [];
  const refuse = (who) => (_, response) => asked.push(who) && response.writeHead(404).end();
  const [mirror, proxy] = [await listen(refuse('mirror')), await listen(refuse('proxy'))];
  proxy.server.on(
    'connect',
    (_, socket) => asked.push('proxy') && socket.end('HTTP/1.1 403 No\r\n\r\n'),
  );
  await findElectron(beforeDownload(mirror.url, proxy.url), { tell: vi.fn(), patienceMs: 50_000 });
  expect(asked).toEqual(['proxy']);
});
