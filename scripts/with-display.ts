// Runs a Node script that opens windows, on a virtual display if there is no real one.
import { spawnSync } from 'node:child_process';
import { displayPrefix } from './display.ts';

const [command, ...rest] = [...(displayPrefix() ?? []), process.execPath, ...process.argv.slice(2)];
process.exit(spawnSync(command, rest, { stdio: 'inherit' }).status ?? 1);
