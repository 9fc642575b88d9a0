import { Graph } from './graph.ts';
import { XmlGraph } from './xml-graph.ts';
import { walkXml, type XmlAttributes } from './xml.ts';

export function parseGexf(text: string): Graph {
  const xml = new XmlGraph(new Graph('gexf'));
  // Nodes and edges number their attributes separately.
  const titles = { node: new Map<string, string>(), edge: new Map<string, string>() };
  let kind: 'node' | 'edge' = 'node';
  let title = '';

  const open = (name: string, attributes: XmlAttributes, line: number): void => {
    if (name === 'edge') {
      const { type, weight } = attributes;
      xml.openEdge(attributes, type === undefined ? undefined : type === 'directed', line);
      if (weight !== undefined) xml.setField('weight', weight);
    } else if (name === 'node') {
      const node = xml.openNode(attributes.id, line);
      if (attributes.label) xml.graph.labels[node] = attributes.label;
    } else if (name === 'attvalue') {
      const id = attributes.for ?? attributes.id ?? '';
      const known = titles[xml.node === undefined ? 'edge' : 'node'];
      xml.setField(known.get(id) ?? id, attributes.value ?? '');
    } else if (name === 'attributes') kind = attributes.class === 'edge' ? 'edge' : 'node';
    else if (name === 'attribute') {
      title = attributes.title ?? attributes.id ?? '';
      titles[kind].set(attributes.id ?? title, title);
    } else if (name === 'graph') xml.openGraph(attributes.defaultedgetype === 'directed', line);
  };

  const close = (name: string, content: string): void => {
    if (name === 'edge' || name === 'node') xml.closeElement();
    else if (name === 'default') xml.defaults[kind].set(title, content);
  };

  walkXml(text, 'gexf', { open, close });
  return xml.finish();
}
