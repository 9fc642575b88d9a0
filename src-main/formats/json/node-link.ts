import type { Reading } from '../../../shared/import.ts';
import { plural, quoted } from '../../../shared/words.ts';
import type { InstanceBuilder } from '../builder.ts';
import { namedColumns } from '../table/headers.ts';
import { isRecord, type JsonSource } from './source.ts';

interface GraphNode {
  label: string;
  /** Null without a `bipartite` attribute. */
  isOnline: boolean | null;
}

const SIDES = new Map<unknown, boolean>([
  [0, false],
  ['0', false],
  [false, false],
  ['offline', false],
  [1, true],
  ['1', true],
  [true, true],
  ['online', true],
]);

export function isNodeLink(root: unknown): boolean {
  return isRecord(root) && !('online' in root) && ('links' in root || 'edges' in root);
}

/** By the key that links use: the id, or as in older d3 files the place in the list. */
function readNodes(source: JsonSource, list: unknown): Map<string, GraphNode> {
  const nodes = new Map<string, GraphNode>();
  source.list(list ?? [], ['nodes']).forEach((value, index) => {
    const path = ['nodes', index];
    const { id, name, bipartite } = isRecord(value)
      ? value
      : { id: value, name: null, bipartite: null };
    const label = source.id(id ?? name, path);
    const isOnline = SIDES.get(bipartite) ?? null;
    if (isOnline === null && bipartite !== undefined && bipartite !== null) {
      throw source.refuse([...path, 'bipartite'], '"bipartite" must be 0 or 1.');
    }
    if (nodes.has(label)) throw source.refuse(path, `the node ${quoted(label)} is listed twice.`);
    nodes.set(label, { label, isOnline });
  });
  const isByIndex =
    Array.isArray(list) && list.every((node) => isRecord(node) && node.id === undefined);
  if (isByIndex) [...nodes.values()].forEach((node, index) => nodes.set(String(index), node));
  return nodes;
}

/** The links' field for weights, known by the same names as a table's column. */
function weightField(links: unknown[], notices: string[]): string | undefined {
  const records = links.filter(isRecord);
  const fields = new Set<string>();
  for (const link of records) for (const field in link) fields.add(field);
  const others = [...fields].filter((field) => field !== 'source' && field !== 'target');
  const { weight } = namedColumns(others);
  if (weight === undefined) {
    if (others.length > 0)
      notices.push(
        `Every weight is 1: no field of the links, such as ${quoted(others[0])}, is named as a weight.`,
      );
    return undefined;
  }
  const lacking = records.filter((link) => !(others[weight] in link)).length;
  if (lacking > 0)
    notices.push(
      `Gave the weight 1 to ${plural(lacking, 'link')} with no ${quoted(others[weight])}.`,
    );
  return others[weight];
}

/** The node-link form of NetworkX and d3. */
export function readNodeLink(source: JsonSource, builder: InstanceBuilder): Reading {
  const root = source.record(source.root, [], 'a node-link graph');
  const nodes = readNodes(source, root.nodes);
  const listed = [...new Set(nodes.values())];
  for (const { label, isOnline } of listed) {
    if (isOnline !== null) (isOnline ? builder.columns : builder.rows).add(label);
  }

  const key = 'links' in root ? 'links' : 'edges';
  const links = source.list(root[key], [key]);
  const field = weightField(links, builder.notices);
  links.forEach((value, index) => {
    const link = source.record(value, [key, index], 'a link');
    const [from, to] = ['source', 'target'].map((end): GraphNode => {
      const label = source.id(isRecord(link[end]) ? link[end].id : link[end], [key, index, end]);
      if (nodes.size > 0 && !nodes.has(label)) {
        throw source.refuse([key, index, end], `${quoted(label)} is not in the "nodes" list.`);
      }
      return nodes.get(label) ?? { label, isOnline: null };
    });
    if (from.isOnline !== null && from.isOnline === to.isOnline) {
      throw source.refuse(
        [key, index],
        `${quoted(from.label)} and ${quoted(to.label)} are on the same side.`,
      );
    }
    const [offline, online] =
      from.isOnline === true || to.isOnline === false ? [to, from] : [from, to];
    const weight = field && field in link ? source.weight(link[field], [key, index, field]) : 1;
    builder.addEdge(builder.rows.add(offline.label), builder.columns.add(online.label), weight);
  });

  const sideless = listed.filter(
    ({ label }) => !builder.rows.has(label) && !builder.columns.has(label),
  );
  if (sideless.length > 0)
    builder.notices.push(`Dropped ${plural(sideless.length, 'node')} with no link and no side.`);
  const hasSides = listed.some(({ isOnline }) => isOnline !== null);
  return {
    format: 'node-link',
    sides: hasSides
      ? { offline: 'bipartite = 0', online: 'bipartite = 1' }
      : { offline: 'source', online: 'target' },
  };
}
