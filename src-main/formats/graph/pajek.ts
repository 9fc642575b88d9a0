import { LabError } from '../../../shared/basics/errors.ts';
import { grouped, quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';
import { dataLines, isWhole, type Line, wordsOf } from '../lines.ts';
import { Graph } from './graph.ts';

/** What may follow an edge's ends in place of a weight: its colour, width, label and so on. */
const DRAWING_KEY = /^(c|p|w|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|[hak][12])$/i;
const OTHER_OBJECT = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

export function isPajek(head: string): boolean {
  const first = dataLines(head, '%').next().value?.content ?? '';
  return /^\*(vertices\s+\d|network\b|description\b)/i.test(first);
}

function cellsOf(content: string): string[] {
  if (!content.includes('"')) return wordsOf(content);
  const cells = content.match(/"[^]*?"(?!\S)|\S+/g) ?? [];
  return cells.map((cell) => cell.replace(/^"([^]*)"$/, '$1'));
}

class Network {
  readonly graph = new Graph('pajek');
  /** The size of the first mode, or 0 if there is only one. */
  readonly #firstMode: number;
  #byLabel?: Map<string, number>;
  #matrix?: { line: number; cells: number };

  /** From "*Vertices 7 4". */
  constructor(sizes: string[], line: number) {
    const [count, firstMode = 0] = sizes.map(Number);
    if (sizes.length === 0 || !sizes.every(isWhole) || firstMode > count)
      throw refuse(
        line,
        '*Vertices needs their number, and then perhaps how many are in the first mode.',
      );
    for (let node = 1; node <= count; node++) this.graph.addNode(String(node), line);
    this.graph.isDirected = true;
    this.#firstMode = firstMode;
    if (firstMode === 0) return;
    const isOnline = this.graph.labels.map((_, node) => node >= firstMode);
    this.graph.stated = { isOnline, offline: 'the first mode', online: 'the second mode' };
  }

  addVertex({ line, content }: Line): void {
    const [id, label, ...rest] = cellsOf(content);
    const node = this.#numbered(id, line);
    if (label) this.graph.labels[node] = label;
    // NetworkX writes x, y and a shape, and then names and values.
    for (let at = 3; at + 1 < rest.length; at += 2)
      this.graph.setAttribute(node, rest[at], rest[at + 1]);
  }

  addEdge({ line, content }: Line): void {
    const [from, to, third] = cellsOf(content);
    if (to === undefined) throw refuse(line, 'an edge needs two vertices.');
    const weight = third === undefined || DRAWING_KEY.test(third) ? undefined : third;
    this.graph.addEdge(this.#end(from, line), this.#end(to, line), line, weight);
  }

  addList({ line, content }: Line): void {
    const [from, ...others] = cellsOf(content).map((cell) => this.#end(cell, line));
    for (const to of others) this.graph.addEdge(from, to, line);
  }

  beginMatrix(line: number): void {
    this.#matrix = { line, cells: 0 };
  }

  /** Of two modes, the matrix has a row for each of the first and a column for each of the second. */
  addMatrixLine({ line, content }: Line): void {
    const matrix = this.#matrix;
    if (!matrix) return;
    const [rows, columns] = this.#matrixSize();
    for (const cell of wordsOf(content)) {
      const at = matrix.cells++;
      if (at >= rows * columns || cell === '0' || Number(cell) === 0) continue;
      this.graph.addEdge(Math.floor(at / columns), this.#firstMode + (at % columns), line, cell);
    }
  }

  endSection(): void {
    const matrix = this.#matrix;
    const [rows, columns] = this.#matrixSize();
    this.#matrix = undefined;
    if (!matrix || matrix.cells === rows * columns) return;
    throw refuse(
      matrix.line,
      `the matrix should have ${grouped(rows)} × ${grouped(columns)} values, but ${grouped(matrix.cells)} follow.`,
    );
  }

  #matrixSize(): [rows: number, columns: number] {
    const count = this.graph.labels.length;
    return [this.#firstMode || count, count - this.#firstMode];
  }

  #numbered(cell: string, line: number): number {
    const count = this.graph.labels.length;
    if (isWhole(cell) && Number(cell) >= 1 && Number(cell) <= count) return Number(cell) - 1;
    throw refuse(line, `the vertex ${quoted(cell)} is not a number from 1 to ${count}.`);
  }

  #end(cell: string, line: number): number {
    if (isWhole(cell)) return this.#numbered(cell, line);
    this.#byLabel ??= new Map(this.graph.labels.map((label, node) => [label, node]));
    return this.#byLabel.get(cell) ?? this.#numbered(cell, line);
  }
}

const SECTIONS = new Map<string, 'addEdge' | 'addList' | 'addMatrixLine'>([
  ['*edges', 'addEdge'],
  ['*arcs', 'addEdge'],
  ['*edgeslist', 'addList'],
  ['*arcslist', 'addList'],
  ['*matrix', 'addMatrixLine'],
]);

/** A network file, or a project file with one network in it. */
export function parsePajek(text: string): Graph {
  let network: Network | undefined;
  let section: 'addVertex' | 'addEdge' | 'addList' | 'addMatrixLine' = 'addVertex';
  let [isSkipping, isUndirected] = [false, false];
  for (const data of dataLines(text, '%')) {
    const { line, content } = data;
    if (!content.startsWith('*')) {
      if (isSkipping) continue;
      if (!network) throw refuse(line, 'a Pajek network begins with *Vertices.');
      network[section](data);
      if (isUndirected) network.graph.isDirected = false;
      continue;
    }
    network?.endSection();
    const [word, ...rest] = wordsOf(content.replace(/%.*/, '').trim());
    const keyword = word.toLowerCase();
    isUndirected = keyword.startsWith('*edges');
    if (keyword === '*network' || OTHER_OBJECT.test(keyword)) isSkipping = keyword !== '*network';
    else if (isSkipping || keyword === '*description') continue;
    else if (keyword === '*vertices') {
      if (network) throw refuse(line, 'a second network begins. Keep one network to a file.');
      network = new Network(rest, line);
    } else {
      const next = SECTIONS.get(keyword);
      if (!next) throw refuse(line, `the section ${quoted(word)} cannot be read.`);
      section = next;
      if (keyword === '*matrix') network?.beginMatrix(line);
    }
  }
  if (!network) throw new LabError('It has no *Vertices line, as a Pajek network does.');
  network.endSection();
  return network.graph;
}
