import { LIMITS } from '../../../shared/basics/limits.ts';
import type { Reading } from '../../../shared/sessions/import.ts';
import { type EdgeSink, type InstanceBuilder, Side } from '../builder.ts';
import { buildGraph } from '../graph/build.ts';
import { Graph } from '../graph/graph.ts';

/** Reads a list in which either end may come first: a label is one node wherever it stands. */
export function readUndirected(
  builder: InstanceBuilder,
  read: (sink: EdgeSink) => void,
): Reading['sides'] {
  const graph = new Graph('undirected');
  const nodes = new Side(2 * LIMITS.verticesPerSide);
  const addNodes = (line: number): void => {
    for (const label of nodes.labels.slice(graph.labels.length)) graph.addNode(label, line);
  };
  read({
    rows: nodes,
    columns: nodes,
    notices: builder.notices,
    addEdge(tail, head, weight, line) {
      addNodes(line);
      graph.addEdge(tail, head, line, String(weight ?? ''));
    },
  });
  addNodes(0);
  return buildGraph(graph, builder).sides;
}
