import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasWinSequences } from '../../../shared/run/algorithms.ts';
import type { SessionFile } from '../../../db/session-file.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { tickOf } from '../../../shared/run/position.ts';
import type { Replay } from '../../../shared/lessons/run-record.ts';
import { grouped } from '../../../shared/run/words.ts';
import { OfflineOptimum } from '../../engine/optimum.ts';
import { couplingsOf } from '../../engine/selectors/tournament.ts';
import { cutShort } from './caveats.ts';
import { webPage } from './web-page.ts';

/** A page holds its whole run in memory. These keep it to a few tens of megabytes. */
const MOST = { arrivals: 10_000, edges: 50_000, bands: 300_000 };

/** The optimal matching is stored last, so a run that was cut short has none. */
function optimalPartnersOf({ offline, online }: Instance): number[] {
  const optimum = new OfflineOptimum(offline.length);
  for (const { edges } of online) optimum.add(edges);
  return optimum.partners;
}

function replayOf({ run, document }: SessionFile): Omit<Replay, 'why'> {
  const header = run.header();
  const { counts, settings, steps } = header;
  const sizes = {
    arrivals: counts.online,
    edges: counts.edges,
    bands: run.totalsBefore(steps).bands,
  };
  for (const what of ['arrivals', 'edges', 'bands'] as const) {
    if (sizes[what] <= MOST[what]) continue;
    throw new LabError(
      `This session is too large for one page: it has ${grouped(sizes[what])} ${what}, and a page holds ${grouped(MOST[what])}. Export the run as CSV or JSON, or pass on the session file.`,
    );
  }
  const { title } = document.status();
  const instance = document.instance();
  const optimalPartners = run.isComplete()
    ? range(steps).map((arrival) => run.outcome(arrival).optimalPartner)
    : optimalPartnersOf(instance);
  const shortfall = cutShort(header);
  return {
    title: shortfall ? `Incomplete, ${shortfall}: ${title}` : title,
    notes: document.notes().map((note) => ({ ...note, tick: tickOf(note, settings.algorithm) })),
    run: { header, instance, steps: [...run.steps()], optimalPartners },
    couplings: hasWinSequences(settings) ? couplingsOf(settings) : [],
  };
}

export function replayPage(file: SessionFile, distFolder: string): string {
  const why = readFileSync(join(distFolder, 'lessons', 'why.md'), 'utf8');
  return webPage('replay', { ...replayOf(file), why }, distFolder);
}
