import { plural, quoted } from '../../../shared/run/words.ts';
import type { Side } from '../builder.ts';
import { folded, isSpelledOut, unguard } from './text-cells.ts';

/** Turns cells into one side's vertices. Spellings that look alike are one vertex, under the first of them. */
export class Labels {
  readonly #side: Side;
  /** By folded form. A label that is its own folded form needs no entry. */
  readonly #firstSpellings = new Map<string, string>();
  readonly #vertices = new Map<string, number>();
  readonly #latest = { cell: '', vertex: 0 };
  readonly #merged = new Set<string>();

  constructor(side: Side) {
    this.#side = side;
  }

  get notices(): string[] {
    const [first] = this.#merged;
    if (first === undefined) return [];
    return [
      `Merged ${plural(this.#merged.size, 'label')} with another Unicode spelling of it, such as ${quoted(first)}.`,
    ];
  }

  vertexOf(cell: string): number {
    // A sorted list repeats one side's label line after line.
    if (cell === this.#latest.cell) return this.#latest.vertex;
    let vertex = this.#vertices.get(cell);
    if (vertex === undefined) this.#vertices.set(cell, (vertex = this.#add(cell)));
    this.#latest.cell = cell;
    return (this.#latest.vertex = vertex);
  }

  #add(cell: string): number {
    const label = unguard(cell);
    const key = folded(label);
    if ((key === label && this.#firstSpellings.size === 0) || isSpelledOut(cell))
      return this.#side.add(label);
    const first = this.#firstSpellings.get(key) ?? (this.#side.has(key) ? key : label);
    if (first !== key) this.#firstSpellings.set(key, first);
    if (first !== label) this.#merged.add(label);
    return this.#side.add(first);
  }
}
