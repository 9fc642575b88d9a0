// `npm run bench` measures everything; `npm run bench -- keys launch` only the parts named.
import { cpus, totalmem } from 'node:os';
import {
  clocksRun,
  growth,
  hardShapes,
  refusals,
  runs,
  simulation,
  trackedRun,
  workbook,
} from './commands.ts';
import { optimum, selector, tables } from './engine.ts';
import { searches, streaming } from './library.ts';
import { marking } from './marking.ts';
import { overview } from './overview.ts';
import { trackedStalls } from './service.ts';
import { jumps, keys, launch, pour, stalls } from './window.ts';

const PARTS = {
  keys,
  jumps,
  pour,
  overview,
  launch,
  stalls,
  runs,
  growth,
  selector,
  tables,
  trackedRun,
  trackedStalls,
  clocksRun,
  simulation,
  hardShapes,
  optimum,
  workbook,
  refusals,
  marking,
  streaming,
  searches,
};

const wanted = process.argv.slice(2);
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`,
);
for (const [name, measure] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await measure();
}
