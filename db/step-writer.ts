import type { Step } from '../shared/run/step.ts';
import { packBands, packNumbers, packOffers, packStretch } from './blobs.ts';
import type { Connection } from './connection.ts';

/** Writes the run. Callers wrap whole steps in a transaction, so none is ever half stored. */
export class StepWriter {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  append({
    arrival,
    beta,
    dummyShare,
    gain,
    totals,
    account,
    selection,
    offers,
    changes,
  }: Step): void {
    const db = this.#db;
    // prettier-ignore
    db.run(
      'INSERT INTO steps VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      arrival, beta, dummyShare, selection.winner, gain,
      totals.primal, totals.dual, totals.value, totals.optimum,
      totals.edges, totals.bands, totals.failedEdges, totals.failedSteps,
      account.primalGain, account.alphaBelow, account.alphaAbove, account.betaBelow, account.betaAbove,
      selection.exchange && JSON.stringify(selection.exchange),
      packNumbers(selection.darts), packNumbers(selection.draws), packOffers(offers),
    );
    changes.forEach(({ vertex, share, bands }, index) => {
      const stretch = selection.stretches ? packStretch(selection.stretches[index]) : null;
      // prettier-ignore
      db.run('INSERT INTO levels VALUES (?, ?, ?, ?, ?)', arrival, vertex, share, packBands(bands), stretch);
    });
    selection.contenders.forEach((contender, slot) => {
      const { vertex, multiplicity, counter, entries, desired, strength } = contender;
      // prettier-ignore
      db.run(
        'INSERT INTO contenders VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
        arrival, slot, vertex, multiplicity, counter, packNumbers(entries), desired, strength,
      );
    });
  }

  writeOptimalMatching(partners: number[]): void {
    this.#db.run('DELETE FROM optimal_matching');
    partners.forEach((vertex, arrival) => {
      if (vertex >= 0) this.#db.run('INSERT INTO optimal_matching VALUES (?, ?)', arrival, vertex);
    });
  }

  dropFrom(arrival: number): void {
    for (const table of ['steps', 'levels', 'contenders']) {
      this.#db.run(`DELETE FROM ${table} WHERE arrival >= ?`, arrival);
    }
    this.#db.run('DELETE FROM optimal_matching');
  }
}
