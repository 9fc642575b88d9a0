import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from 'playwright/test';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Drives the system's WebKitGTK over WebDriver, since Playwright drives only its own build. */
export async function inWebKit(home: string, use): Promise<void> {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    env: { ...process.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home },
    stdio: 'ignore',
  });
  await once(driver, 'spawn').catch(() => {
    throw new Error('Install WebKitWebDriver. Debian has it in webkit2gtk-driver.');
  });
  const send = async (method: string, path: string, body?: object) => {
    const url = `http://127.0.0.1:${port}${path}`;
    const reply = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 });
    const { sessionId } = await send('POST', '/session', { capabilities: {} });
    const post = (path: string, body = {}) => send('POST', `/session/${sessionId}/${path}`, body);
    const find = async (xpath: string) =>
      `element/${Object.values(await post('element', { using: 'xpath', value: xpath }))[0]}`;
    try {
      await post('timeouts', { implicit: 20_000 });
      await use({
        goto: (url: string) => post('url', { url }),
        enterFrame: () => post('frame', { id: 0 }),
        waitFor: find,
        click: async (xpath: string) => post(`${await find(xpath)}/click`),
        type: async (xpath: string, text: string) => post(`${await find(xpath)}/value`, { text }),
        evaluate: (work, ...args) =>
          post('execute/sync', { script: `return (${work})(...arguments)`, args }),
      });
    } finally {
      await send('DELETE', `/session/${sessionId}`);
    }
  } finally {
    driver.kill();
  }
}
