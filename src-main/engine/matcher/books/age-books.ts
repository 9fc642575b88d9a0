import type { AgeAnalysis } from '../../../../shared/run/analysis.ts';
import { sum } from '../../../../shared/basics/arrays.ts';
import type { Intake, Offer } from '../../../../shared/run/step.ts';
import {
  AGE_WORTHS,
  type AgeStep,
  FRESH_AGES,
  losingAges,
  passingAges,
} from '../../analysis/ages.ts';
import { dot } from '../../analysis/analysis.ts';
import { NODE_COUNT } from '../../analysis/quadrature.ts';
import type { Sloped } from '../solve.ts';
import { addStates, type Books, freshWidth, LINEAR_SPENT_Y, type LiveBand } from './books.ts';
import { ShareTable, TABLE_SHARES } from './share-table.ts';

/** Where an offer's terms stand. Each is summed over the levels, by their width. */
const TERM = { alphaBelow: 0, agesBelow: 1, agesAbove: 1 + NODE_COUNT };

/**
 * E(x), where G = I + x·E and M = (1 − x)(I + x·E). In this form a table's error shrinks with the
 * share, as the slack of Lemma 6.5 does, and a whole share leaves exactly nothing.
 */
interface Change {
  matrix: ShareTable;
  /** E·A and E·1, for the offers. */
  alpha: ShareTable;
  y: ShareTable;
}

function tabulate(stepOf: (share: number) => AgeStep, kept: (share: number) => number): Change {
  const changes = TABLE_SHARES.map((share) =>
    stepOf(share).map((row, from) =>
      row.map((entry, to) => (entry / kept(share) - Number(from === to)) / share),
    ),
  );
  return {
    matrix: new ShareTable(changes.map((rows) => ([] as number[]).concat(...rows))),
    alpha: new ShareTable(changes.map((rows) => rows.map((row) => dot(row, AGE_WORTHS)))),
    y: new ShareTable(changes.map((rows) => rows.map(sum))),
  };
}

let tables: Record<'losing' | 'passing', Change> | undefined;

/**
 * The books of the exponential clocks. A band's state is the measure, on ages, of the runs in which
 * its vertex has won nothing that heavy. Offers and updates read the same tables, so an edge is
 * covered to within rounding, whatever the tables' own error.
 */
export class AgeBooks implements Books {
  readonly gamma: number;
  readonly mostShare = 1;
  readonly fresh = FRESH_AGES;
  readonly spentY = LINEAR_SPENT_Y;
  readonly #losing: Change;
  readonly #passing: Change;

  constructor({ gamma }: AgeAnalysis) {
    tables ??= {
      losing: tabulate(losingAges, (share) => 1 - share),
      passing: tabulate(passingAges, () => 1),
    };
    this.gamma = gamma;
    this.#losing = tables.losing;
    this.#passing = tables.passing;
  }

  absorb(bands: LiveBand[], { weight, share }: Intake): void {
    let loaded: Change | undefined;
    for (const band of bands) {
      const counts = band.upTo <= weight;
      const change = counts ? this.#losing : this.#passing;
      if (change !== loaded) change.matrix.read(share, matrix);
      loaded = change;
      advance(band.state, share, counts ? 1 - share : 1);
      if (counts) band.y = sum(band.state);
      band.alpha = dot(band.state, AGE_WORTHS);
    }
  }

  offerTerms(bands: readonly LiveBand[], weight: number): number[] {
    const sumOf = (untouched: number, low: number, high: number): number[] =>
      addStates(
        FRESH_AGES.map((part) => part * untouched),
        bands,
        low,
        high,
      );
    const below = sumOf(freshWidth(bands, weight), 0, weight);
    return [dot(below, AGE_WORTHS)].concat(below, sumOf(0, weight, Infinity));
  }

  offerAt({ debt, terms }: Offer, share: number): Sloped {
    const below = this.#losing.alpha.dot(share, terms, TERM.agesBelow);
    const above = this.#passing.alpha.dot(share, terms, TERM.agesAbove);
    const owed = terms[TERM.alphaBelow] + share * below.value;
    return {
      value: (1 - share) * owed + share * above.value - debt,
      slope:
        (1 - share) * (below.value + share * below.slope) -
        owed +
        (above.value + share * above.slope),
    };
  }

  scaleOf({ terms }: Offer): number {
    return terms[TERM.alphaBelow];
  }

  primalGain({ terms }: Offer, share: number): number {
    const y = sum(terms.slice(TERM.agesBelow, TERM.agesAbove));
    return share * (y - (1 - share) * this.#losing.y.dot(share, terms, TERM.agesBelow).value);
  }
}

// Scratch space for `absorb`, which a large run calls very often.
const matrix = new Float64Array(NODE_COUNT * NODE_COUNT);
const moved = new Float64Array(NODE_COUNT);

/** ν ← kept·ν(I + share·E), for the E in `matrix`. */
function advance(ages: number[], share: number, kept: number): void {
  for (let to = 0; to < NODE_COUNT; to++) {
    let total = 0;
    for (let from = 0; from < NODE_COUNT; from++)
      total += ages[from] * matrix[from * NODE_COUNT + to];
    moved[to] = total;
  }
  for (let to = 0; to < NODE_COUNT; to++) ages[to] = kept * (ages[to] + share * moved[to]);
}
