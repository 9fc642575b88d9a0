import { existsSync } from 'node:fs';
import { SessionFile } from '../../db/session-file.ts';
import { TRAITS } from '../../shared/run/algorithms.ts';
import type { LabDocument } from '../../shared/sessions/document.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { countsOf, type Instance } from '../../shared/run/instance.ts';
import { caveat, type Settings } from '../../shared/run/settings.ts';
import { NO_TOTALS } from '../../shared/run/step.ts';
import { guaranteeOn } from '../engine/algorithms.ts';
import { runSteps } from '../engine/run.ts';
import { runJson } from '../lab/exports/run-json.ts';
import { attempt } from '../lab/failures.ts';
import { isSession, readInstanceFile, titleOf } from '../lab/sessions/files.ts';
import { LIGHT_SIZE } from '../lab/sessions/open-session.ts';
import { runInterruptibly } from './interrupt.ts';
import { type ImportFlags, importOptions } from './options.ts';
import { notice, print } from './output.ts';
import { printSession, refuseToOverwriteInput, withSession } from './sessions.ts';
import { runSummary } from './summary.ts';

export interface RunOptions extends Settings, ImportFlags {
  save?: string;
  force?: boolean;
  json?: boolean;
}

/** From any instance file, or from a session. */
export async function loadInstance(path: string, options: ImportFlags): Promise<Instance> {
  const source = { path, name: path };
  if (await attempt(`read ${path}`, () => isSession(source))) {
    if (options.transpose)
      throw new LabError(
        `${path} is a session, and its sides cannot be swapped. Export its instance first.`,
      );
    return withSession(path, (file) => file.document.instance());
  }
  const { instance, report } = await readInstanceFile(source, importOptions(options));
  report.notices.forEach(notice);
  return instance;
}

async function runAndSave(
  target: string,
  title: string,
  document: LabDocument,
  asJson: boolean,
  distFolder: string,
): Promise<void> {
  const { offline, online, edges } = countsOf(document.instance);
  const isLight = Math.max(offline, online, edges) <= LIGHT_SIZE;
  const shortfall = await runInterruptibly(
    'runAndSave',
    { path: target, title, document },
    { label: 'Storing the instance', isLight, distFolder },
  );
  if (shortfall) throw new LabError(`${shortfall} They are in ${target}.`);
  notice(`Saved ${target}.`);
  const file = SessionFile.peek(target);
  await printSession(file, asJson).finally(() => file.close());
}

export async function run(path: string, options: RunOptions, distFolder: string): Promise<void> {
  const { algorithm, m, p, seed, save, json = false } = options;
  if (save !== undefined) {
    refuseToOverwriteInput(path, save);
    if (!options.force && existsSync(save))
      throw new LabError(`${save} already exists. Add --force to replace it.`);
  }
  const settings = { algorithm, m, p, seed };
  const instance = await loadInstance(path, options);
  const guarantee = guaranteeOn(instance, settings);
  if (json && guarantee.failing.length > 0)
    notice(
      `For ${TRAITS[algorithm].parameters ? 'these parameters' : 'this instance'} Γ is ${caveat(guarantee)}.`,
    );
  if (save !== undefined)
    return runAndSave(
      save,
      titleOf({ path, name: path }),
      { instance, settings, notes: [] },
      json,
      distFolder,
    );

  const steps = runSteps(instance, settings);
  if (json) return print(runJson({ instance, settings, guarantee, steps }));
  let totals = NO_TOTALS;
  for (const step of steps) totals = step.totals;
  const counts = countsOf(instance);
  await print([
    runSummary({ counts, settings, guarantee, steps: counts.online }, totals, totals.optimum),
  ]);
}
