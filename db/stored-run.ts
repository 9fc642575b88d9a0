import type { Arrival, Edge } from '../shared/run/instance.ts';
import type {
  ArrivalExcerpt,
  Holding,
  OptimalEdge,
  Outcome,
  Round,
  RunHeader,
  RunReader,
  StepOutline,
  StepSummary,
  TakenStretch,
} from '../shared/run/run-reader.ts';
import { settingsSchema } from '../shared/run/schemas.ts';
import {
  type Account,
  type Band,
  type Contender,
  DUMMY,
  type Intake,
  NO_TOTALS,
  type Offer,
  type Share,
  type Step,
  type Stretch,
  type Totals,
} from '../shared/run/step.ts';
import { unpackBands, unpackNumbers, unpackOffers, unpackStretch } from './blobs.ts';
import type { Connection } from './connection.ts';
import {
  analysisColumn,
  exchangeColumn,
  guaranteeColumn,
  parseColumn,
  parserOf,
} from './json-columns.ts';

type HeaderRow = Record<'settings' | 'guarantee' | 'analysis', string> &
  Record<'offline' | 'online' | 'edges' | 'steps' | 'lightest' | 'heaviest', number>;

type StepRow = Account &
  Record<'beta' | 'dummyShare' | 'winner' | 'gain', number> &
  Record<'darts' | 'draws', Buffer> & { exchange: string | null };

interface StretchRow {
  vertex: number;
  stretch: Buffer | null;
}

type Packed<Row, Key extends keyof Row> = Omit<Row, Key> & Record<Key, Buffer>;

/** Reads the run from its rows. What a frame asks for is an index look-up, whatever the session's size. */
export class StoredRun implements RunReader {
  readonly #db: Connection;
  readonly #parseSettings = parserOf(settingsSchema);
  readonly #parseGuarantee = parserOf(guaranteeColumn);
  readonly #parseAnalysis = parserOf(analysisColumn);

  constructor(db: Connection) {
    this.#db = db;
  }

  header(): RunHeader {
    const { settings, guarantee, analysis, steps, lightest, heaviest, ...counts } = this.#db
      .one<HeaderRow>(`
      SELECT settings, guarantee, analysis, edge_count AS edges, lightest, heaviest,
        (SELECT ifnull(max(vertex) + 1, 0) FROM offline) AS offline,
        (SELECT ifnull(max(arrival) + 1, 0) FROM arrivals) AS online,
        (SELECT ifnull(max(arrival) + 1, 0) FROM steps) AS steps
      FROM session`);
    return {
      settings: this.#parseSettings(settings),
      guarantee: this.#parseGuarantee(guarantee),
      analysis: this.#parseAnalysis(analysis),
      counts,
      steps,
      lightest,
      heaviest,
    };
  }

  /** Whether every step and the optimal matching are there. */
  isComplete(): boolean {
    const { counts, steps } = this.header();
    const hasOptimum = this.#db.first('SELECT 1 FROM optimal_matching LIMIT 1') !== undefined;
    return steps === counts.online && (hasOptimum || counts.edges === 0);
  }

  offlineLabel(vertex: number): string {
    return this.#db.one<{ label: string }>('SELECT label FROM offline WHERE vertex = ?', vertex)
      .label;
  }

  arrival(arrival: number): Arrival {
    return {
      label: this.outcome(arrival).label,
      edges: this.#db.all<Edge>(
        'SELECT vertex, weight FROM edges WHERE arrival = ? ORDER BY vertex',
        arrival,
      ),
    };
  }

  outcome(arrival: number): Outcome {
    return this.#db.one<Outcome>(
      `SELECT label, ifnull(winner, ${DUMMY}) AS winner, ifnull(vertex, ${DUMMY}) AS optimalPartner
       FROM arrivals LEFT JOIN steps USING (arrival) LEFT JOIN optimal_matching USING (arrival)
       WHERE arrival = ?`,
      arrival,
    );
  }

  excerpt(arrivals: number[], vertices: number[]): ArrivalExcerpt[] {
    const rows = this.#db.all<Edge & { arrival: number }>(
      `SELECT arrival, vertex, weight FROM edges
       WHERE arrival IN (SELECT value FROM json_each(?)) AND vertex IN (SELECT value FROM json_each(?))
       ORDER BY arrival, vertex`,
      JSON.stringify(arrivals),
      JSON.stringify(vertices),
    );
    const edges = new Map(arrivals.map((arrival): [number, Edge[]] => [arrival, []]));
    for (const { arrival, vertex, weight } of rows) edges.get(arrival)?.push({ vertex, weight });
    return [...edges].map(([arrival, own]) => ({ arrival, ...this.outcome(arrival), edges: own }));
  }

  summary(arrival: number): StepSummary {
    const { beta, dummyShare, winner, gain, darts, draws, exchange, ...account } =
      this.#db.one<StepRow>(
        `SELECT beta, dummy_share AS dummyShare, winner, gain, darts, draws, exchange,
         primal_gain AS primalGain, alpha_below AS alphaBelow, alpha_above AS alphaAbove,
         beta_below AS betaBelow, beta_above AS betaAbove
       FROM steps WHERE arrival = ?`,
        arrival,
      );
    const working = exchange === null ? null : parseColumn(exchangeColumn, exchange);
    return {
      arrival,
      beta,
      dummyShare,
      gain,
      account,
      totals: this.totalsBefore(arrival + 1),
      shares: this.#db.all<Share>(
        'SELECT vertex, share FROM levels WHERE arrival = ? ORDER BY vertex',
        arrival,
      ),
      selection: {
        darts: unpackNumbers(darts),
        draws: unpackNumbers(draws),
        contenders: this.#contenders(arrival),
        exchange: working,
        // An older file that is only read has no such column, and no race.
        ...(working?.role === 'race' && { stretches: this.#stretches(arrival) }),
        winner,
      },
    };
  }

  offers(arrival: number): Offer[] {
    const { analysis } = this.header();
    const { offers } = this.#db.one<{ offers: Buffer }>(
      'SELECT offers FROM steps WHERE arrival = ?',
      arrival,
    );
    return analysis ? unpackOffers(offers, analysis) : [];
  }

  /** Every stored step, whole. */
  *steps(): Generator<Step> {
    const count = this.header().steps;
    for (let arrival = 0; arrival < count; arrival++) {
      const { shares, ...summary } = this.summary(arrival);
      const changes = shares.map((share) => ({
        ...share,
        bands: this.bandsBefore(share.vertex, arrival + 1),
      }));
      yield { ...summary, changes, offers: this.offers(arrival) };
    }
  }

  totalsBefore(arrival: number): Totals {
    if (arrival <= 0) return NO_TOTALS;
    return this.#db.one<Totals>(
      `SELECT primal, dual, value, optimum, edges, bands,
         failed_edges AS failedEdges, failed_steps AS failedSteps
       FROM steps WHERE arrival = ?`,
      arrival - 1,
    );
  }

  bandsBefore(vertex: number, arrival: number): Band[] {
    const row = this.#db.first<{ bands: Buffer }>(
      'SELECT bands FROM levels WHERE vertex = ? AND arrival < ? ORDER BY arrival DESC LIMIT 1',
      vertex,
      arrival,
    );
    return row ? unpackBands(row.bands) : [];
  }

  intakesBefore(vertex: number, arrival: number): (Intake & { arrival: number })[] {
    return this.#db.all(
      `SELECT arrival, weight, share FROM levels JOIN edges USING (arrival, vertex)
       WHERE vertex = ? AND arrival < ? ORDER BY arrival`,
      vertex,
      arrival,
    );
  }

  roundsBefore(vertex: number, arrival: number, limit: number): Round[] {
    const rows = this.#db.all<Omit<Packed<Round, 'entries'>, 'won'> & { winner: number }>(
      `SELECT arrival, label, counter, entries, winner
       FROM contenders JOIN steps USING (arrival) JOIN arrivals USING (arrival)
       WHERE vertex = ? AND arrival < ? ORDER BY arrival DESC LIMIT ?`,
      vertex,
      arrival,
      limit,
    );
    return rows.reverse().map(({ entries, winner, ...round }) => ({
      ...round,
      entries: unpackNumbers(entries),
      won: winner === vertex,
    }));
  }

  stretchesBefore(vertex: number, arrival: number, limit: number): TakenStretch[] {
    const rows = this.#db.all<
      Pick<TakenStretch, 'arrival' | 'label' | 'share'> & StretchRow & { winner: number }
    >(
      `SELECT arrival, label, share, vertex, stretch, winner
       FROM levels JOIN steps USING (arrival) JOIN arrivals USING (arrival)
       WHERE vertex = ? AND arrival < ? ORDER BY arrival DESC LIMIT ?`,
      vertex,
      arrival,
      limit,
    );
    return rows.reverse().map(({ stretch, winner, ...round }) => ({
      ...round,
      ...unpackStretch(vertex, stretch),
      won: winner === vertex,
    }));
  }

  heldBefore(vertex: number, arrival: number): Holding | null {
    const holding = this.#db.first<Holding>(
      `SELECT arrival, label, weight FROM edges JOIN arrivals USING (arrival)
       WHERE vertex = ? AND arrival =
         (SELECT max(arrival) FROM steps WHERE winner = ? AND arrival < ? AND gain > 0)`,
      vertex,
      vertex,
      arrival,
    );
    return holding ?? null;
  }

  labels(): Record<'offline' | 'online', string[]> {
    const labels = (sql: string): string[] =>
      this.#db.all<{ label: string }>(sql).map(({ label }) => label);
    return {
      offline: labels('SELECT label FROM offline ORDER BY vertex'),
      online: labels('SELECT label FROM arrivals ORDER BY arrival'),
    };
  }

  *outlines(): Generator<StepOutline> {
    const shares = this.#db.all<Share & Edge & { arrival: number }>(
      `SELECT arrival, vertex, share, weight FROM levels CROSS JOIN edges USING (arrival, vertex)
       ORDER BY arrival, vertex`,
    );
    const steps = this.#db.each<Omit<Packed<StepOutline, 'draws'>, 'shares'>>(
      `SELECT arrival, winner, draws, primal, value, optimum,
         primal_gain AS primalGain, alpha_below + alpha_above + beta AS dualGain
       FROM steps ORDER BY arrival`,
    );
    let end = 0;
    for (const step of steps) {
      const start = end;
      while (shares.at(end)?.arrival === step.arrival) end++;
      yield { ...step, draws: unpackNumbers(step.draws), shares: shares.slice(start, end) };
    }
  }

  optimalEdges(): OptimalEdge[] {
    return this.#db.all<OptimalEdge>(
      `SELECT arrival, vertex, weight FROM optimal_matching CROSS JOIN edges USING (arrival, vertex)
       ORDER BY arrival`,
    );
  }

  #stretches(arrival: number): Stretch[] {
    return this.#db
      .all<StretchRow>(
        'SELECT vertex, stretch FROM levels WHERE arrival = ? ORDER BY vertex',
        arrival,
      )
      .map(({ vertex, stretch }) => unpackStretch(vertex, stretch));
  }

  #contenders(arrival: number): Contender[] {
    const rows = this.#db.all<Packed<Contender, 'entries'>>(
      `SELECT vertex, multiplicity, counter, entries, desired, strength
       FROM contenders WHERE arrival = ? ORDER BY slot`,
      arrival,
    );
    return rows.map((row) => ({ ...row, entries: unpackNumbers(row.entries) }));
  }
}
