import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPETITORS } from '../../../shared/run/algorithms.ts';
import { EXPORTS } from '../../../shared/sessions/files.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { checkExportTarget } from './earlier-export.ts';

test('every export of results can be replaced, and no export of an instance', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  await lab.ask('snapshot');
  await lab.ask('simulate', { trials: 2, algorithms: COMPETITORS });
  await lab.ask('sweep', { algorithms: ['greedy'] });
  for (const kind of EXPORTS) {
    const path = join(folder, kind);
    await lab.writing(path, 'exportFile', { kind });
    const check = expect(() => checkExportTarget(path), kind);
    if (kind.startsWith('instance')) check.toThrow(/holds an instance/);
    else check.not.toThrow();
  }
}, 60_000);
