import type { OverviewRequest } from '../../../shared/requests/overview-requests.ts';
import type { Answer, Checked } from '../../../shared/requests/requests.ts';
import { runLosses } from './losses.ts';
import { runMap } from './map.ts';
import { matchingPage } from './matching.ts';
import { search } from './search.ts';
import { nextEvent, runTimeline } from './timeline.ts';
import type { LabelledTrace, Trace } from './trace.ts';

/** The lab and an exported page answer these alike, once they have the trace. */
export const OVERVIEW_READINGS: {
  [Name in OverviewRequest]: (
    trace: LabelledTrace,
    input: Checked<Name>,
    rival?: Trace,
  ) => Answer<Name>;
} = { runTimeline, nextEvent, search, runLosses, runMap, matchingPage };
