import type { Analysis } from '../../../shared/run/analysis.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { ContenderView, Frame, Neighbour, StepView } from '../../../shared/frames/frame.ts';
import type { Position } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import type { Band } from '../../../shared/run/step.ts';
import { quoted } from '../../../shared/run/words.ts';
import { multiwayAnalysis } from '../../engine/analysis/analysis.ts';
import { frameAt } from '../frames/frame.ts';

/** A position of a run, with the vertex and the level that "i" and "w" stand for there. */
export class FocusedFrame {
  readonly reader: RunReader;
  readonly frame: Frame;
  /** Takes a level as the author wrote it to its place among this run's weights. */
  readonly placeLevel: (level: number) => number;
  readonly #vertex: number | null;
  readonly #level: number | null;

  constructor(
    reader: RunReader,
    position: Position,
    vertex: number | null,
    level: number | null,
    placeLevel = (written: number): number => written,
  ) {
    this.reader = reader;
    this.placeLevel = placeLevel;
    this.frame = frameAt(reader, position);
    this.#vertex = vertex;
    this.#level = level;
  }

  /** The same frame, for another vertex or level. */
  about(vertex = this.#vertex, level = this.#level): FocusedFrame {
    return new FocusedFrame(this.reader, this.frame.position, vertex, level, this.placeLevel);
  }

  /** The paper's analysis of this run's selector. */
  get analysis(): Analysis {
    const { analysis, settings } = this.reader.header();
    if (analysis?.kind === 'charge') return multiwayAnalysis(settings);
    return required(
      analysis?.kind === 'resets' ? analysis : null,
      `${settings.algorithm} has no ${analysis ? 'discrete ' : ''}selector to analyse.`,
    );
  }

  get step(): StepView {
    return required(this.frame.step, 'nobody has arrived here. Move on with @at.');
  }

  get focus(): number | undefined {
    return this.#vertex ?? undefined;
  }

  get vertex(): number {
    return required(this.#vertex, 'name an offline vertex, here or with @focus.');
  }

  get level(): number {
    return required(this.#level, 'name a weight level, here or with @focus.');
  }

  get label(): string {
    return this.reader.offlineLabel(this.vertex);
  }

  get neighbour(): Neighbour {
    const found = this.step.neighbours.find(({ vertex }) => vertex === this.vertex);
    return required(found, `${quoted(this.label)} has no edge to ${quoted(this.step.label)}.`);
  }

  get contender(): ContenderView {
    const found = this.step.contenders.find(({ vertex }) => vertex === this.vertex);
    return required(found, `${quoted(this.label)} was not drawn for ${quoted(this.step.label)}.`);
  }

  /** The vertex's bands before this arrival's step, or after it, whatever the phase. */
  bands(when: 'before' | 'after'): Band[] {
    return this.reader.bandsBefore(
      this.vertex,
      this.frame.position.arrival + (when === 'after' ? 1 : 0),
    );
  }

  band(when: 'before' | 'after'): Omit<Band, 'upTo'> {
    return (
      this.bands(when).find(({ upTo }) => upTo >= this.level) ?? {
        y: 1,
        alpha: this.frame.guarantee.gamma,
      }
    );
  }
}

export function required<Value>(value: Value | null | undefined, complaint: string): Value {
  if (value === null || value === undefined) throw new LabError(complaint);
  return value;
}

export function vertexNamed(reader: RunReader, label: string): number {
  const vertices = range(reader.header().counts.offline);
  // "#5" is the fifth, for a label that no directive can spell.
  const found =
    vertices.find((vertex) => reader.offlineLabel(vertex) === label) ??
    vertices.find((vertex) => label === `#${vertex + 1}`);
  return required(found, `there is no offline vertex called ${quoted(label)}.`);
}

/** Words, where one with spaces in it stands in double quotes. */
export function wordsOf(text: string): string[] {
  return (text.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));
}

export function numberIn(word: string | undefined, most = Infinity): number {
  const number = Number(word);
  if (number >= 0 && number <= most && Number.isFinite(number)) return number;
  throw new LabError(
    `${word === undefined ? 'a number is missing' : `${quoted(word)} is not a number from 0 ${most < Infinity ? `to ${most}` : 'up'}`}.`,
  );
}

/** One of a table's entries, or a refusal that lists them all. */
export function oneOf<Name extends string>(
  names: readonly Name[],
  word: string | undefined,
  what: string,
): Name {
  return required(
    names.find((name) => name === word),
    `${quoted(word ?? '')} is not ${what}. Choose from ${names.join(', ')}.`,
  );
}
