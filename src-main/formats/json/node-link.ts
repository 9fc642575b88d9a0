import type { Reading } from '../../../shared/sessions/import.ts';
import { quoted } from '../../../shared/run/words.ts';
import type { InstanceBuilder } from '../builder.ts';
import { buildGraph } from '../graph/build.ts';
import { Graph } from '../graph/graph.ts';
import { isRecord, type JsonSource, type Path } from './source.ts';

type Fields = Record<string, unknown>;

const listKey = (root: Fields): string => ('links' in root ? 'links' : 'edges');

/** If there is no list of nodes and the links have no `source`, the list is read as a table instead. */
export function isNodeLink(root: unknown): boolean {
  if (!isRecord(root) || 'online' in root || !(listKey(root) in root)) return false;
  const links = root[listKey(root)];
  if ('nodes' in root || !Array.isArray(links) || links.length === 0) return true;
  return isRecord(links[0]) && 'source' in links[0];
}

/** Python's tuples are written as lists. */
function idOf(source: JsonSource, value: unknown, path: Path): string {
  if (!Array.isArray(value) || value.length === 0) return source.id(value, path);
  const parts = value.map((part) => (typeof part === 'string' ? part : JSON.stringify(part)));
  return `(${parts.join(', ')})`;
}

/** Graphology calls an id `key`, and keeps the other fields under `attributes`. */
function flattened(value: unknown): unknown {
  if (!isRecord(value) || !('key' in value || isRecord(value.attributes))) return value;
  const { attributes, ...own } = value;
  const id = own.id ?? (own.name === undefined ? own.key : undefined);
  return { ...(isRecord(attributes) && attributes), ...own, id };
}

/** Each id's nodes: two if the name is listed once for each side. */
function readNodes(source: JsonSource, list: unknown[], graph: Graph): Map<string, number[]> {
  const byId = new Map<string, number[]>();
  list.forEach((value, index) => {
    const fields = isRecord(value) ? value : { id: value };
    const label = idOf(source, fields.id ?? fields.name, ['nodes', index]);
    const isKeyed = fields.key !== undefined && fields.id === fields.key;
    const shown = isKeyed && typeof fields.label === 'string' ? fields.label : '';
    const node = graph.addNode(shown || label, index);
    for (const name in fields) graph.setAttribute(node, name, fields[name]);
    const twins = byId.get(label) ?? [];
    twins.push(node);
    byId.set(label, twins);
  });
  return byId;
}

/** Older d3 files, and NetworkX 1, give a link's ends as places in the list of nodes. */
function linksByPlace(list: unknown[], links: unknown[], byId: Map<string, number[]>): boolean {
  if (list.every((node) => isRecord(node) && node.id === undefined)) return true;
  const everyEnd = (fits: (end: unknown) => boolean): boolean =>
    links.every((link) => isRecord(link) && fits(link.source) && fits(link.target));
  return (
    everyEnd((end) => typeof end === 'number' && end in list) &&
    !everyEnd((end) => byId.has(String(end)))
  );
}

/** The node-link form of NetworkX, d3 and Graphology. */
export function readNodeLink(
  source: JsonSource,
  builder: InstanceBuilder,
  weight?: string,
): Reading {
  const root = source.record(source.root, [], 'a node-link graph');
  const key = listKey(root);
  const list = source.list(root.nodes ?? [], ['nodes']).map(flattened);
  const links = source.list(root[key], [key]).map(flattened);
  const graph = new Graph('node-link', {
    node: (place, cause) => source.refuse(['nodes', place], cause),
    edge: (place, cause) => source.refuse([key, place], cause),
  });
  graph.isDirected = typeof root.directed === 'boolean' ? root.directed : undefined;
  if (isRecord(root.options) && root.options.type === 'undirected') graph.isDirected = false;
  // With no list of nodes, nothing says that a source and a target of one name are one node.
  if (list.length === 0) graph.isDirected ??= true;

  const byId = readNodes(source, list, graph);
  const isByPlace = linksByPlace(list, links, byId);
  const nodesAt = (value: unknown, path: Path): number[] => {
    const id = idOf(source, isRecord(value) ? (value.id ?? value.name) : value, path);
    if (isByPlace && /^(0|[1-9]\d*)$/.test(id) && Number(id) < list.length) return [Number(id)];
    const known = byId.get(id);
    if (known) return known;
    if (list.length > 0) throw source.refuse(path, `${quoted(id)} is not in the "nodes" list.`);
    const added = [graph.addNode(id, 0)];
    byId.set(id, added);
    return added;
  };
  const pairs = [...byId.values()].filter((twins) => twins.length > 1);
  const isSource =
    pairs.length > 0 && !isByPlace ? sourcesAmongTwins(graph, pairs, links, byId) : null;
  const [from, to] =
    isRecord(links[0]) && !('source' in links[0]) && 'from' in links[0]
      ? ['from', 'to']
      : ['source', 'target'];

  links.forEach((value, index) => {
    const link = source.record(value, [key, index], 'a link');
    const tails = nodesAt(link[from], [key, index, from]);
    const heads = nodesAt(link[to], [key, index, to]);
    let [tail, head] = [tails[0], heads[0]];
    if (isSource) {
      // If one end's name is listed twice, take the node on the side opposite to the other end.
      const runsForward =
        tails.length === 1 ? isSource(tail) : heads.length === 2 || !isSource(head);
      tail = tails.find((node) => isSource(node) === runsForward) ?? tail;
      head = heads.find((node) => isSource(node) !== runsForward) ?? head;
    }
    graph.beginEdge(tail, head, index);
    for (const name in link) if (name !== from && name !== to) graph.weights.set(name, link[name]);
    graph.endEdge();
  });
  return buildGraph(graph, builder, weight);
}

/** Whether a node is on the sources' side, by an attribute that parts every twice-listed name. */
function sourcesAmongTwins(
  graph: Graph,
  pairs: number[][],
  links: unknown[],
  byId: Map<string, number[]>,
): (node: number) => boolean {
  const parting = graph.attributes
    .candidates()
    .find(({ marks }) =>
      pairs.every(([one, other, third]) => third === undefined && marks[one] !== marks[other]),
    );
  if (!parting) {
    const [, second] = pairs[0];
    throw graph.refuseNode(second, `the node ${quoted(graph.labels[second])} is listed twice.`);
  }
  const { marks, offlineMark } = parting;
  let sourceMark = offlineMark ?? marks[0];
  for (const link of links.filter(isRecord)) {
    const [tails, heads] = [link.source, link.target].map((end) => byId.get(String(end)));
    if (tails?.length === 1) sourceMark = marks[tails[0]];
    else if (heads?.length === 1) sourceMark = marks[heads[0]] === 0 ? 1 : 0;
    else continue;
    break;
  }
  return (node) => marks[node] === sourceMark;
}
