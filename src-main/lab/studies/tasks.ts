import { SessionFile } from '../../../db/session-file.ts';
import {
  type Competitor,
  hasWinSequences,
  type Parameters,
} from '../../../shared/run/algorithms.ts';
import type { Beyond } from '../../../shared/plots/beyond.ts';
import type { Certificate, CertificateMap } from '../../../shared/plots/certificate.ts';
import { entriesIn, sharedSettings } from '../../../shared/studies/comparison.ts';
import type { Coupling } from '../../../shared/run/coupling.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { NeverWin, PlayedRounds, Sequence } from '../../../shared/frames/rounds.ts';
import type { Sweep } from '../../../shared/studies/studies.ts';
import type { Theory } from '../../../shared/plots/theory.ts';
import { CERTIFIERS } from '../../engine/analysis/certificates.ts';
import { certificateMap } from '../../engine/analysis/parameter-search.ts';
import { neverWin, playRounds } from '../../engine/experiments/rounds.ts';
import { SWEEP_INSTANCES, SWEEP_TRIALS, sweepPoints } from '../../engine/experiments/sweep.ts';
import { couplingsOf } from '../../engine/selectors/tournament.ts';
import { beyondPlots } from '../../engine/plots/beyond.ts';
import { theoryOf } from '../../engine/theory.ts';
import { readSequence } from '../../formats/sequence.ts';
import type { Report } from '../jobs/control.ts';
import { type ExperimentOrder, runExperiment } from './experiment.ts';

interface StudyOrder {
  path: string;
  algorithms: readonly Competitor[];
}

function sequenceOf({ text, algorithm, m }: Checked<'playRounds'>): Sequence {
  return readSequence(text, hasWinSequences({ algorithm }) ? m : 2);
}

function keep(path: string, write: (file: SessionFile) => void): void {
  SessionFile.open(path).use((file) => {
    file.atomically(() => {
      write(file);
      file.document.countRevision();
    });
    file.settle();
  });
}

/** The tasks that look at many runs at once, or at the selector alone. */
export const STUDY_TASKS = {
  theory: ({ seed, ...parameters }: Checked<'theory'>): Theory => theoryOf(parameters, seed),
  beyond: (): Beyond => beyondPlots(),
  couplings: (parameters: Parameters): Coupling[] => couplingsOf(parameters),
  certify: ({ algorithm = 'multiway', m, p }: Checked<'certify'>): Certificate =>
    CERTIFIERS[algorithm]({ m, p }),
  /** Leaves the tables, and an algorithm's certificate, among the shared results. */
  prepare({ algorithm, m, p }: Checked<'certify'>): void {
    if (algorithm) CERTIFIERS[algorithm]({ m, p });
    couplingsOf({ m, p });
  },
  certificateMap: (): CertificateMap => certificateMap(),
  playRounds: (input: Checked<'playRounds'>): PlayedRounds => playRounds(sequenceOf(input), input),
  neverWin: (input: Checked<'neverWin'>): NeverWin =>
    neverWin(sequenceOf(input), input, input.element, input.rounds),

  async simulate(
    {
      path,
      algorithms,
      ...order
    }: StudyOrder & Pick<ExperimentOrder, 'trials' | 'arrivalOrder' | 'distFolder'>,
    report: Report,
  ): Promise<void> {
    const { instance, settings, fingerprint } = SessionFile.open(path).use((file) =>
      file.consistently(() => ({
        ...file.document.read(),
        fingerprint: file.document.fingerprint(),
      })),
    );
    const { findings, values } = await runExperiment(
      { ...order, instance, entries: entriesIn(settings, algorithms), isLive: true },
      report,
    );
    const columns = values.map((column) => ({ ...column, values: [...column.values] }));
    keep(path, ({ studies }) => studies.writeExperiment({ ...findings, fingerprint }, columns));
  },

  sweep({ path, algorithms }: StudyOrder, report: Report): void {
    const settings = SessionFile.open(path).use((file) => file.document.settings());
    const entries = entriesIn(settings, algorithms);
    const sweep: Sweep = { ...sharedSettings(entries), trials: SWEEP_TRIALS, points: [] };
    for (const point of sweepPoints(entries)) {
      report({
        label: 'Growing the families',
        fraction: sweep.points.push(point) / (SWEEP_INSTANCES * entries.length),
        partial: { sweep },
      });
    }
    keep(path, ({ studies }) => studies.writeSweep(sweep));
  },
};
