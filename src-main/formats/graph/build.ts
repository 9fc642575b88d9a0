import type { Reading } from '../../../shared/sessions/import.ts';
import { plural } from '../../../shared/run/words.ts';
import type { InstanceBuilder, Side } from '../builder.ts';
import type { Graph } from './graph.ts';
import { findSides, runsBackward } from './sides.ts';

/** Gives each node its vertex on one side. Two nodes with one label stay two vertices. */
class Vertices {
  readonly numbers: Int32Array;
  renamed = 0;
  readonly #labels: string[];
  readonly #side: Side;
  readonly #copies = new Map<string, number>();

  constructor(labels: string[], side: Side) {
    this.numbers = new Int32Array(labels.length).fill(-1);
    this.#labels = labels;
    this.#side = side;
  }

  of(node: number): number {
    if (this.numbers[node] >= 0) return this.numbers[node];
    const written = this.#labels[node];
    let label = written;
    while (this.#side.has(label)) {
      const copy = (this.#copies.get(written) ?? 1) + 1;
      this.#copies.set(written, copy);
      label = `${written} (${copy})`;
    }
    if (label !== written) this.renamed++;
    return (this.numbers[node] = this.#side.add(label));
  }
}

/** The last step of every graph format. */
export function buildGraph(graph: Graph, builder: InstanceBuilder, weight?: string): Reading {
  const { labels, tails, heads } = graph;
  const { notices } = builder;
  const { isOnline, offline, online, notice } = findSides(graph);
  if (notice) notices.push(notice);
  const { weights, fields, used } = graph.weights.settle(
    weight,
    (edge, cause) => graph.refuseEdge(edge, cause),
    notices,
  );

  const rows = new Vertices(labels, builder.rows);
  const columns = new Vertices(labels, builder.columns);
  isOnline.forEach((side, node) => {
    if (side !== undefined) (side ? columns : rows).of(node);
  });
  weights.forEach((weight, edge) => {
    const isBackward = runsBackward(graph, edge, isOnline);
    const row = rows.of((isBackward ? heads : tails)[edge]);
    builder.addEdge(row, columns.of((isBackward ? tails : heads)[edge]), weight);
  });

  const sideless = labels.filter((_, node) => rows.numbers[node] < 0 && columns.numbers[node] < 0);
  if (sideless.length > 0)
    notices.push(`Dropped ${plural(sideless.length, 'node')} with no link and no side.`);
  const renamed = rows.renamed + columns.renamed;
  if (renamed > 0) notices.push(`Numbered ${plural(renamed, 'node')} whose label another has.`);
  return {
    format: graph.format,
    sides: { offline, online },
    fields,
    ...(fields.length > 0 && { settled: { weight: used } }),
  };
}
