import { refuse } from '../builder.ts';
import { Graph } from './graph.ts';
import { XmlGraph } from './xml-graph.ts';
import { walkXml, type XmlAttributes } from './xml.ts';

/** igraph, yEd and Gephi number the nodes, and keep their names in a field. */
const GENERATED_ID = /^n?\d+(::n\d+)*$/;

export function parseGraphMl(text: string): Graph {
  const xml = new XmlGraph(new Graph('graphml'));
  const { labels } = xml.graph;
  // NetworkX declares a key for each type of value, so two keys can have one name.
  const names = new Map<string | undefined, string>();
  const named = new Set<number>();
  let key: XmlAttributes = {};
  let field = '';
  /** Inside a <data> is another program's XML, which may have elements of the same names. */
  let dataDepth = 0;

  const setLabel = (label: string): void => {
    const { node } = xml;
    if (node === undefined || label.trim() === '' || named.has(node)) return;
    named.add(node);
    if (GENERATED_ID.test(labels[node])) labels[node] = label.trim();
  };

  const open = (name: string, attributes: XmlAttributes, line: number): void => {
    if (dataDepth > 0) dataDepth++;
    else if (name === 'edge') {
      const { directed } = attributes;
      xml.openEdge(attributes, directed === undefined ? undefined : directed === 'true', line);
    } else if (name === 'data') {
      field = names.get(attributes.key) ?? attributes.key ?? '';
      dataDepth = 1;
    } else if (name === 'node') xml.openNode(attributes.id, line);
    else if (name === 'graph') xml.openGraph(attributes.edgedefault === 'directed', line);
    else if (name === 'key') {
      key = attributes;
      names.set(key.id, key['attr.name'] ?? key['yfiles.type'] ?? key.id ?? '');
    } else if (name === 'hyperedge') throw refuse(line, 'a hyperedge cannot be read as an edge.');
  };

  const close = (name: string, content: string): void => {
    if (dataDepth > 1) {
      dataDepth--;
      if (name === 'NodeLabel') setLabel(content);
      else if (name === 'EdgeLabel') xml.setField('label', content);
    } else if (dataDepth === 1) {
      dataDepth = 0;
      if (!field.endsWith('graphics')) xml.setField(field, content);
      if (/^(name|label)$/i.test(field)) setLabel(content);
    } else if (name === 'edge' || name === 'node') xml.closeElement();
    else if (name === 'default' && content.trim() !== '') {
      for (const kind of ['node', 'edge'] as const)
        if ([kind, 'all', undefined].includes(key.for))
          xml.defaults[kind].set(names.get(key.id) ?? '', content);
    }
  };

  walkXml(text, 'graphml', { open, close });
  return xml.finish();
}
