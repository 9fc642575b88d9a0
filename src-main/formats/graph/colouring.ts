import type { LabError } from '../../../shared/basics/errors.ts';
import { plural } from '../../../shared/run/words.ts';
import type { Graph } from './graph.ts';

/** Undefined for a node whose side is not known. */
export type IsOnline = (boolean | undefined)[];

export type Colouring = { isOnline: IsOnline; components: number } | { refusal: () => LabError };

const MOST_NAMED = 9;

/** The cycle that an edge closes, whose ends are equally deep in a breadth-first tree. */
function oddCycle(graph: Graph, edge: number, parents: Int32Array): LabError {
  const [up, down] = [[graph.tails[edge]], [graph.heads[edge]]];
  for (let at = 0; up[at] !== down[at]; at++) {
    up.push(parents[up[at]]);
    down.push(parents[down[at]]);
  }
  const cycle = [...up.reverse(), ...down];
  const names = cycle
    .slice(0, -1)
    .slice(0, MOST_NAMED)
    .map((node) => graph.name(node));
  if (cycle.length - 1 > MOST_NAMED) names.push('…');
  const path = [...names, names[0]].join(' – ');
  return graph.refuseEdge(
    edge,
    `the graph is not bipartite: ${path} is an odd cycle, of ${plural(cycle.length - 1, 'edge')}.`,
  );
}

/** Each component's first node is offline, unless one of its nodes has a side already. */
export function twoColour(graph: Graph, known: IsOnline): Colouring {
  const { tails, heads, labels } = graph;
  // Linked lists of half-edges: 2e leaves the tail of edge e, and 2e + 1 its head.
  const first = new Int32Array(labels.length).fill(-1);
  const next = new Int32Array(2 * tails.length);
  for (let half = next.length - 1; half >= 0; half--) {
    const node = (half % 2 === 0 ? tails : heads)[half >> 1];
    next[half] = first[node];
    first[node] = half;
  }

  const isOnline: IsOnline = labels.map(() => undefined);
  const parents = new Int32Array(labels.length);
  const nodes = [...labels.keys()];
  let components = 0;
  for (const root of [...nodes.filter((node) => known[node] !== undefined), ...nodes]) {
    if (isOnline[root] !== undefined || (first[root] < 0 && known[root] === undefined)) continue;
    isOnline[root] = known[root] ?? false;
    components++;
    const queue = [root];
    for (const node of queue) {
      for (let half = first[node]; half >= 0; half = next[half]) {
        const edge = half >> 1;
        const other = (half % 2 === 0 ? heads : tails)[edge];
        if (isOnline[other] === isOnline[node])
          return { refusal: () => oddCycle(graph, edge, parents) };
        if (isOnline[other] !== undefined) continue;
        if (known[other] === isOnline[node]) {
          const cause = `${graph.name(node)} and ${graph.name(other)} are on the same side.`;
          return { refusal: () => graph.refuseEdge(edge, cause) };
        }
        isOnline[other] = !isOnline[node];
        parents[other] = node;
        queue.push(other);
      }
    }
  }
  return { isOnline, components };
}
