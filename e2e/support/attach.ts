import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from 'playwright';
import { sandboxFlags } from '../../src-main/cli/desktop.ts';

/** Starts an Electron program as a user would, and attaches to its window from outside. */
export async function attach(
  program: string,
  words: string[],
  home: string,
): Promise<{ page: Page; quit(): Promise<void> }> {
  const child = spawn(program, [...sandboxFlags(), '--remote-debugging-port=0', ...words], {
    cwd: home,
    env: { ...process.env, OCS_LAB_HOME: home },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const address = await new Promise<string>((resolve, reject) => {
    child.stderr.on(
      'data',
      (chunk) => /ws:\S+/.test(String(chunk)) && resolve(/ws:\S+/.exec(String(chunk))?.[0] ?? ''),
    );
    void exited.then(() => reject(new Error(`${program} ended before it opened a window`)));
  });
  const browser = await chromium.connectOverCDP(address, { noDefaults: true });
  const [context] = browser.contexts();
  const page = context.pages().at(0) ?? (await context.waitForEvent('page'));
  return {
    page,
    async quit() {
      child.kill();
      await exited;
    },
  };
}
