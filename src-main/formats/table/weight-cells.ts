import type { DecimalMark } from '../../../shared/sessions/import.ts';
import { quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';
import { isMissing, looksNumeric, readWeight, splitUnit } from '../numbers.ts';

/** With these currencies, a comma marks thousands. */
const WITH_POINT = ['$', '£', 'US$', 'USD', 'GBP'];

const SHORT_DECIMAL = /^\d{1,20}(\.\d*)?$/;

/** Reads a table's weights as a spreadsheet would, and holds them to one unit. */
export class WeightCells {
  /** Settled by the first weight that has a point or a comma in it. */
  mark: DecimalMark | undefined;
  #findMark: (() => DecimalMark | undefined) | null;
  #unit = '';

  constructor(findMark: () => DecimalMark | undefined) {
    this.#findMark = findMark;
  }

  get notices(): string[] {
    if (this.#unit === '') return [];
    return [
      this.#unit === '%'
        ? 'Read percentages as fractions: 50% is 0.5.'
        : `Read the weights without their ${quoted(this.#unit)}.`,
    ];
  }

  read(cell: string, line: number): number | null {
    // Most cells of a large matrix are these.
    if (cell === '0') return 0;
    if (cell === '') return null;
    if (this.#findMark && /[.,]/.test(cell)) {
      this.mark = this.#findMark();
      this.#findMark = null;
    }
    if (this.mark !== 'comma' && SHORT_DECIMAL.test(cell)) return Number(cell);

    const { amount, unit } = /^\d(.*\d)?$/.test(cell)
      ? { amount: cell, unit: '' }
      : splitUnit(cell);
    if (unit === '' || !looksNumeric(amount)) return readWeight(cell, line, this.mark);

    if (unit !== (this.#unit ||= unit))
      throw refuse(
        line,
        `${quoted(cell)} is not in ${quoted(this.#unit)}, as the weights before it are. Use one unit throughout.`,
      );
    if (isMissing(amount)) return NaN;
    const hasPoint = WITH_POINT.includes(unit) && /,\d{3}(?!\d)/.test(amount);
    const weight = readWeight(amount, line, this.mark ?? (hasPoint ? 'point' : undefined));
    // Dividing by 100 would turn 0.7% into 0.006999….
    return unit === '%' && weight !== null ? Number((weight / 100).toPrecision(15)) : weight;
  }
}
