import { SessionFile } from '../../../db/session-file.ts';
import { TRAITS } from '../../../shared/run/algorithms.ts';
import { Cancelled } from '../../../shared/basics/errors.ts';
import type { Report } from '../jobs/control.ts';
import { otherSeedsOf } from './other-seeds.ts';
import { type RivalOrder, traceRival } from './rival.ts';
import { type LabelledTrace, readTrace, type Trace } from './trace.ts';

export const READING = 'Reading the run';

/** The session as it was asked about. */
export interface Asked {
  path: string;
  revision: number;
}

function read<Result>({ path, revision }: Asked, use: (file: SessionFile) => Result): Result {
  return SessionFile.peek(path).use((file) =>
    file.consistently(() => {
      // It was edited while this thread started, so nobody waits for the answer.
      if (file.document.status().revision !== revision) throw new Cancelled();
      return use(file);
    }),
  );
}

/** What is done here is spared the main thread. */
function completed<Made extends Trace>(trace: Made): Made {
  otherSeedsOf(trace);
  return trace;
}

export const OVERVIEW_TASKS = {
  trace(asked: Asked, report: Report): LabelledTrace {
    const trace = read(asked, ({ run }) => {
      const { steps } = run.header();
      return readTrace(run, (arrival) => report({ label: READING, fraction: arrival / steps }));
    });
    return completed(trace);
  },

  traceRival(order: Asked & RivalOrder, report: Report): Trace {
    const label = `Running ${TRAITS[order.settings.algorithm].name}`;
    const trace = traceRival(
      read(order, ({ document }) => document.instance()),
      order,
      (arrival) => report({ label, fraction: arrival / order.steps }),
    );
    return completed(trace);
  },
};
