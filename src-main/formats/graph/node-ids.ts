import { quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';
import type { Graph } from './graph.ts';

/** The nodes of a file in which an edge may come before the nodes that it joins. */
export class NodeIds {
  readonly #graph: Graph;
  readonly #nodes = new Map<string, number>();
  readonly #undeclared = new Set<number>();

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  declare(id: string | undefined, line: number): number {
    if (!id) throw refuse(line, 'this node has no id.');
    const known = this.#nodes.get(id);
    if (known === undefined) return this.#add(id, line);
    if (this.#undeclared.delete(known)) return known;
    throw refuse(line, `the node ${quoted(id)} is listed twice.`);
  }

  end(id: string | undefined, line: number): number {
    if (!id) throw refuse(line, 'an edge needs a source and a target.');
    const known = this.#nodes.get(id);
    if (known !== undefined) return known;
    const node = this.#add(id, line);
    this.#undeclared.add(node);
    return node;
  }

  checkDeclared(): void {
    for (const node of this.#undeclared)
      throw this.#graph.refuseNode(node, `${this.#graph.name(node)} is not among the nodes.`);
  }

  #add(id: string, line: number): number {
    const node = this.#graph.addNode(id, line);
    this.#nodes.set(id, node);
    return node;
  }
}
