import { spawn } from 'node:child_process';
import { LabError } from '../../shared/basics/errors.ts';
import { serve } from '../browser/server.ts';
import { defaultHome } from '../lab/sessions/session-folder.ts';
import { hasDisplay } from './desktop.ts';
import { notice } from './output.ts';
import { onStopSignal } from './stop-signals.ts';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openBrowser(url: string): void {
  const [command, ...rest] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(command, [...rest, url], { stdio: 'ignore', detached: true })
    .on('error', () => notice('No browser could be started. Open the address yourself.'))
    .unref();
}

export async function serveLab(
  file: string | undefined,
  options: { port: number; open: boolean; because?: string },
  distFolder: string,
): Promise<void> {
  const host = await serve({ port: options.port, home: defaultHome(), distFolder });
  onStopSignal(() => void host.close().finally(() => process.exit()));
  const opened = file === undefined ? null : await host.lab.openAtStart(file);
  if (opened && !opened.ok) {
    await host.close();
    throw new LabError(opened.message ?? 'Cancelled.');
  }
  if (options.because) notice(`Serving the lab to your browser, because ${options.because}.`);
  console.log(`OCS Lab is at ${host.url}`);
  notice('Press Ctrl+C to stop. Your work is saved as you go.');
  if (options.open && hasDisplay()) openBrowser(host.url);
}
