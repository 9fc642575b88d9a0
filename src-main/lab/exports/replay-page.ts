import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SessionFile } from '../../../db/session-file.ts';
import { range } from '../../../shared/arrays.ts';
import type { Instance } from '../../../shared/instance.ts';
import { LabError } from '../../../shared/errors.ts';
import { tickOf } from '../../../shared/position.ts';
import type { Replay } from '../../../shared/run-record.ts';
import { grouped } from '../../../shared/words.ts';
import { OfflineOptimum } from '../../engine/optimum.ts';
import { couplingsOf } from '../../engine/selectors/tournament.ts';
import { cutShort } from './caveats.ts';

/** A page holds its whole run in memory. These keep it to a few tens of megabytes. */
const MOST = { arrivals: 10_000, edges: 50_000, bands: 300_000 };

/** The optimal matching is stored last, so a run that was cut short has none. */
function optimalPartnersOf({ offline, online }: Instance): number[] {
  const optimum = new OfflineOptimum(offline.length);
  for (const { edges } of online) optimum.add(edges);
  return optimum.partners;
}

function replayOf({ run, document }: SessionFile): Replay {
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
  const { title, position } = document.status();
  const instance = document.instance();
  const optimalPartners = run.isComplete()
    ? range(steps).map((arrival) => run.outcome(arrival).optimalPartner)
    : optimalPartnersOf(instance);
  const shortfall = cutShort(header);
  return {
    title: shortfall ? `Incomplete, ${shortfall}: ${title}` : title,
    position,
    notes: document.notes().map((note) => ({ ...note, tick: tickOf(note, settings.algorithm) })),
    run: { header, instance, steps: [...run.steps()], optimalPartners },
    couplings: settings.algorithm === 'multiway' ? couplingsOf(settings) : [],
  };
}

/** One file with the renderer, the run and the fonts in it. Its policy allows nothing else to load. */
export function replayPage(file: SessionFile, distFolder: string): string {
  const built = (name: string): string => readFileSync(join(distFolder, name), 'utf8');
  // Inside a script element, only these can end it early. In JavaScript they occur only in strings.
  const inline = (script: string): string => script.replace(/<(?=\/?script|!--)/gi, '\\x3C');
  const allow = (source: string): string =>
    `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

  const data = JSON.stringify(JSON.stringify(replayOf(file))).replaceAll('<', '\\x3C');
  const host = `const ocsLabReplay = JSON.parse(${data});\n${inline(built('replay.js'))}`;
  const app = inline(built('renderer/app.js'));
  const style = built('renderer/app.css');
  const policy = `default-src 'none'; script-src ${allow(host)} ${allow(app)}; style-src ${allow(style)}; style-src-attr 'unsafe-inline'; font-src data:; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>OCS Lab</title>
<style>${style}</style>
</head>
<body>
<noscript>This page replays an OCS Lab session, and needs JavaScript to do so.</noscript>
<script>${host}</script>
<script type="module">${app}</script>
</body>
</html>
`;
}
