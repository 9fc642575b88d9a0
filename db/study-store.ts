import type { z } from 'zod';
import {
  type Experiment,
  experimentSchema,
  type Sweep,
  sweepSchema,
  type TrialValues,
  trialValuesSchema,
} from '../shared/studies/studies.ts';
import type { Connection } from './connection.ts';
import { parseColumn } from './json-columns.ts';

/** The latest result of each kind. The trials have their own row, because only an export reads them. */
export class StudyStore {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  experiment(): Experiment | null {
    return this.#read('experiment', experimentSchema);
  }

  trialValues(): TrialValues | null {
    return this.#read('trials', trialValuesSchema);
  }

  sweep(): Sweep | null {
    return this.#read('sweep', sweepSchema);
  }

  writeExperiment(experiment: Experiment, values: TrialValues): void {
    this.#write('experiment', experiment);
    this.#write('trials', values);
  }

  writeSweep(sweep: Sweep): void {
    this.#write('sweep', sweep);
  }

  #read<Result>(kind: string, schema: z.ZodType<Result>): Result | null {
    const row = this.#db.first<{ result: string }>(
      'SELECT result FROM studies WHERE kind = ?',
      kind,
    );
    return row ? parseColumn(schema, row.result) : null;
  }

  #write(kind: string, result: unknown): void {
    this.#db.run('REPLACE INTO studies VALUES (?, ?)', kind, JSON.stringify(result));
  }
}
