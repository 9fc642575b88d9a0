import { grouped, quoted, shortened } from '../../../shared/run/words.ts';
import type { SideAttribute } from './attributes.ts';
import { type IsOnline, twoColour } from './colouring.ts';
import type { Graph } from './graph.ts';

export interface Sides {
  /** An edge between two nodes of unknown side runs from offline to online. */
  isOnline: IsOnline;
  offline: string;
  online: string;
  /** How they were found, if that was a guess. */
  notice?: string;
}

const BY_DIRECTION = {
  offline: 'source',
  online: 'target',
  notice: 'Took the sides from the direction of the edges: sources are offline.',
};

export function runsBackward(graph: Graph, edge: number, isOnline: IsOnline): boolean {
  return isOnline[graph.tails[edge]] === true || isOnline[graph.heads[edge]] === false;
}

/** Fills in unknown sides by the edges' direction. Null if a node would be on both. */
function followEdges(graph: Graph, known: IsOnline): IsOnline | null {
  const isOnline = graph.labels.map((_, node) => known[node]);
  const isOneWay = graph.tails.every((tail, edge) => {
    const head = graph.heads[edge];
    const isBackward = runsBackward(graph, edge, known);
    return (
      (isOnline[tail] ??= isBackward) === isBackward &&
      (isOnline[head] ??= !isBackward) !== isBackward
    );
  });
  return isOneWay ? isOnline : null;
}

function checkCrossing(graph: Graph, isOnline: IsOnline): void {
  graph.tails.forEach((tail, edge) => {
    const head = graph.heads[edge];
    if (isOnline[tail] === undefined || isOnline[tail] !== isOnline[head]) return;
    const colouring = twoColour(graph, []);
    if ('refusal' in colouring && tail !== head) {
      const same = `${graph.name(tail)} and ${graph.name(head)} are on the same side`;
      const cycle = colouring.refusal().message.replace(/^Line \d+: /, '');
      throw graph.refuseEdge(edge, `${same}, and ${cycle}`);
    }
    throw graph.refuseEdge(
      edge,
      `${graph.name(tail)} and ${graph.name(head)} are on the same side.`,
    );
  });
}

function separates({ labels, tails, heads }: Graph, { marks }: SideAttribute): boolean {
  return (
    labels.every((_, node) => marks[node] !== undefined) &&
    tails.every((tail, edge) => marks[tail] !== marks[heads[edge]])
  );
}

/**
 * If the values do not say which side is offline, it is the side of the edges' sources, or else of
 * the first node.
 */
function byAttribute(graph: Graph, attribute: SideAttribute, followsEdges: boolean): Sides {
  const { name, values, marks } = attribute;
  const leader = (followsEdges ? marks[graph.tails[0]] : undefined) ?? 0;
  const offlineMark = attribute.offlineMark ?? leader;
  const [offline, online] = [offlineMark, 1 - offlineMark].map((mark, side) =>
    shortened(`${name} = ${values[mark] ?? side}`, 60),
  );
  const isPlain = attribute.trust === 'certain' && attribute.offlineMark !== undefined;
  return {
    isOnline: Array.from(marks, (mark) => (mark === undefined ? undefined : mark !== offlineMark)),
    offline,
    online,
    notice: isPlain
      ? undefined
      : `Took the sides from the nodes' ${quoted(name)}: ${quoted(values[offlineMark])} is offline.`,
  };
}

function byColouring(graph: Graph, isOnline: IsOnline, components: number): Sides {
  const first = graph.name(isOnline.indexOf(false));
  const rule =
    components > 1
      ? `the first node of each of its ${grouped(components)} components, such as ${first}, is offline`
      : `its first node, ${first}, is offline`;
  return {
    isOnline,
    offline: `the side of ${first}`,
    online: 'the other side',
    notice: `Nothing marks the sides, so the graph was two-coloured: ${rule}.`,
  };
}

/**
 * By an attribute; else by direction; else by a two-colouring.
 *
 * Node-link JSON is also a way to write an edge list. There `source` is a side even without
 * `directed`, its vertices come in the order of the links, and the sides have separate names.
 */
export function findSides(graph: Graph): Sides {
  if (graph.stated) {
    checkCrossing(graph, graph.stated.isOnline);
    return graph.stated;
  }
  const isEdgeList = graph.format === 'node-link';
  const directed = graph.isDirected || isEdgeList ? followEdges(graph, []) : null;
  const attribute = graph.attributes
    .candidates()
    .find(
      (one) =>
        one.trust === 'certain' ||
        ((one.trust === 'named' || !(directed && graph.isDirected !== false)) &&
          separates(graph, one)),
    );
  const marked = attribute && byAttribute(graph, attribute, directed !== null);
  if (marked && attribute.trust !== 'certain') {
    const repeatsDirection =
      graph.tails.length > 0 && graph.tails.every((tail) => marked.isOnline[tail] === false);
    return isEdgeList && repeatsDirection ? { ...BY_DIRECTION, isOnline: [] } : marked;
  }

  const known = marked?.isOnline ?? [];
  checkCrossing(graph, known);
  const followed = marked ? followEdges(graph, known) : directed;
  const sides = marked ?? BY_DIRECTION;
  if (followed) return { ...sides, isOnline: isEdgeList ? known : followed };

  const separateNames = {
    ...sides,
    isOnline: known,
    notice:
      'Took sources as offline and targets as online, so a node that is both became two vertices.',
  };
  if (isEdgeList && graph.isDirected) return separateNames;
  const colouring = twoColour(graph, known);
  if ('refusal' in colouring) {
    if (isEdgeList && graph.isDirected === undefined) return separateNames;
    throw colouring.refusal();
  }
  const { isOnline, components } = colouring;
  if (marked) return { ...marked, isOnline };
  return components > 0 ? byColouring(graph, isOnline, components) : { ...BY_DIRECTION, isOnline };
}
