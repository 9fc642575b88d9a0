import { LabError } from '../../../shared/basics/errors.ts';
import { refuse } from '../builder.ts';
import type { Graph } from './graph.ts';
import { NodeIds } from './node-ids.ts';
import type { XmlAttributes } from './xml.ts';

interface Element {
  /** Undefined for an edge. */
  node?: number;
  fields: [name: string, value: string][];
}

/** What GraphML and GEXF share: nodes that can nest, edges, and fields that have defaults. */
export class XmlGraph {
  readonly graph: Graph;
  readonly defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  readonly #ids: NodeIds;
  readonly #open: Element[] = [];
  #graphs = 0;
  #directedEdges = 0;
  #isDirectedByDefault = false;

  constructor(graph: Graph) {
    this.graph = graph;
    this.#ids = new NodeIds(graph);
  }

  /** The node that is being read, if it is a node. */
  get node(): number | undefined {
    return this.#open.at(-1)?.node;
  }

  openGraph(isDirected: boolean, line: number): void {
    if (this.#open.length > 0) return;
    if (++this.#graphs > 1) throw refuse(line, 'a second graph begins. Keep one graph to a file.');
    this.#isDirectedByDefault = isDirected;
  }

  openNode(id: string | undefined, line: number): number {
    const node = this.#ids.declare(id, line);
    this.#open.push({ node, fields: [] });
    return node;
  }

  openEdge({ source, target }: XmlAttributes, isDirected: boolean | undefined, line: number): void {
    if (this.#open.length > 0 && this.node === undefined)
      throw refuse(line, 'this edge is inside another.');
    this.graph.beginEdge(this.#ids.end(source, line), this.#ids.end(target, line), line);
    if (isDirected ?? this.#isDirectedByDefault) this.#directedEdges++;
    this.#open.push({ fields: [] });
  }

  /** Of the node or edge that is being read. */
  setField(name: string, value: string): void {
    this.#open.at(-1)?.fields.push([name, value]);
  }

  closeElement(): void {
    const { graph } = this;
    const { node, fields } = this.#open.pop() ?? { fields: [] };
    for (const field of this.defaults[node === undefined ? 'edge' : 'node'])
      if (!fields.some(([name]) => name === field[0])) fields.push(field);
    for (const [name, value] of fields) {
      if (node === undefined) graph.weights.set(name, value);
      else graph.setAttribute(node, name, value);
    }
    if (node === undefined) graph.endEdge();
  }

  finish(): Graph {
    if (this.#graphs === 0) throw new LabError('It holds no graph.');
    this.#ids.checkDeclared();
    this.graph.isDirected = this.#directedEdges === this.graph.tails.length;
    return this.graph;
  }
}
