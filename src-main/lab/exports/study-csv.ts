import type { SessionFile } from '../../../db/session-file.ts';
import type { StudyStore } from '../../../db/study-store.ts';
import { parametersOf } from '../../../shared/studies/comparison.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { trialSeed } from '../../engine/coins.ts';
import { type Cell, csvLines } from '../../formats/write-csv.ts';
import { csvWithCaveat, isExperimentStale, STALE } from './caveats.ts';

function kept<Study>(study: Study | null): Study {
  if (study === null)
    throw new LabError('This session has no such results yet. Run them in the Experiments view.');
  return study;
}

function experimentLines(
  file: SessionFile,
  header: string[],
  rows: Iterable<Cell[]>,
): Iterable<string> {
  const stale = isExperimentStale(file) ? STALE : null;
  const { order } = kept(file.studies.experiment());
  function* ordered(): Generator<Cell[]> {
    for (const row of rows) yield [...row, 'random'];
  }
  return order
    ? csvWithCaveat([...header, 'order'], ordered(), 'stale', stale)
    : csvWithCaveat(header, rows, 'stale', stale);
}

export function experimentCsv(file: SessionFile): Iterable<string> {
  const experiment = kept(file.studies.experiment());
  const { results, trials, optimum, seed } = experiment;
  return experimentLines(
    file,
    [
      'algorithm',
      'gamma',
      'failing',
      'primal',
      'mean',
      'stderr',
      'worst',
      'median',
      'best',
      'optimum',
      'trials',
      'm',
      'p',
      'seed',
    ],
    results.map((result) => {
      const { algorithm, gamma, failing, primal, mean, stderr, worst, median, best } = result;
      const { m, p } = parametersOf(result, experiment) ?? experiment;
      return [
        ...[algorithm, gamma, failing.join(' '), primal ?? '', mean, stderr],
        ...[worst.value, median.value, best.value, optimum, trials, m, p, seed],
      ];
    }),
  );
}

/** A run with a row's seed repeats that trial, unless the arrivals were shuffled. */
export function trialsCsv(file: SessionFile): Iterable<string> {
  const { seed, trials } = kept(file.studies.experiment());
  const columns = kept(file.studies.trialValues());
  function* rows(): Generator<Cell[]> {
    for (let trial = 0; trial < Math.min(trials, columns.at(0)?.values.length ?? 0); trial++) {
      yield [trial + 1, trialSeed(seed, trial), ...columns.map(({ values }) => values[trial])];
    }
  }
  return experimentLines(
    file,
    ['trial', 'seed', ...columns.map(({ algorithm }) => algorithm)],
    rows(),
  );
}

export function sweepCsv(studies: StudyStore): Iterable<string> {
  return csvLines(
    ['family', 'n', 'algorithm', 'gamma', 'failing', 'primal_ratio', 'mean_ratio', 'stderr'],
    kept(studies.sweep()).points.map(
      ({ family, size, algorithm, gamma, failing, primal, mean, stderr }) => [
        ...[family, size, algorithm, gamma, failing.join(' ')],
        ...[primal ?? '', mean, stderr],
      ],
    ),
  );
}
