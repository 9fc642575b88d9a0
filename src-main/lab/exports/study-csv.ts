import type { SessionFile } from '../../../db/session-file.ts';
import type { StudyStore } from '../../../db/study-store.ts';
import { parametersOf } from '../../../shared/studies/comparison.ts';
import type { AlgorithmResult } from '../../../shared/studies/studies.ts';
import { TRAITS } from '../../../shared/run/algorithms.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { trialSeed } from '../../engine/coins.ts';
import { type Cell, csvLines } from '../../formats/write-csv.ts';
import { csvWithCaveat, isExperimentStale, STALE } from './caveats.ts';

type Outcome = Pick<AlgorithmResult, 'algorithm' | 'dual'>;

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

/** Columns that a table has only if some row needs them, so the usual table stays as programs expect it. */
function addedColumns(
  outcomes: Outcome[],
  dualName: string,
): { names: string[]; cellsOf: (outcome: Outcome) => Cell[] } {
  const columns: [name: string, cellOf: (outcome: Outcome) => Cell][] = [];
  if (outcomes.some(({ dual }) => dual !== undefined))
    columns.push([dualName, ({ dual }) => dual ?? '']);
  if (outcomes.some(({ algorithm }) => TRAITS[algorithm].caution))
    columns.push(['standing', ({ algorithm }) => TRAITS[algorithm].standing ?? '']);
  return {
    names: columns.map(([name]) => name),
    cellsOf: (outcome) => columns.map(([, cellOf]) => cellOf(outcome)),
  };
}

export function experimentCsv(file: SessionFile): Iterable<string> {
  const experiment = kept(file.studies.experiment());
  const { results, trials, optimum, seed } = experiment;
  const added = addedColumns(results, 'dual');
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
      ...added.names,
    ],
    results.map((result) => {
      const { algorithm, gamma, failing, primal, mean, stderr, worst, median, best } = result;
      const { m, p } = parametersOf(result, experiment) ?? experiment;
      return [
        ...[algorithm, gamma, failing.join(' '), primal ?? '', mean, stderr],
        ...[worst.value, median.value, best.value, optimum, trials, m, p, seed],
        ...added.cellsOf(result),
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
  const { points } = kept(studies.sweep());
  const added = addedColumns(points, 'dual_ratio');
  const usual = [
    'family',
    'n',
    'algorithm',
    'gamma',
    'failing',
    'primal_ratio',
    'mean_ratio',
    'stderr',
  ];
  return csvLines(
    [...usual, ...added.names],
    points.map((point) => {
      const { family, size, algorithm, gamma, failing, primal, mean, stderr } = point;
      return [
        ...[family, size, algorithm, gamma, failing.join(' ')],
        ...[primal ?? '', mean, stderr, ...added.cellsOf(point)],
      ];
    }),
  );
}
