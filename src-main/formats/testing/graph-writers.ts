import type { Instance } from '../../../shared/run/instance.ts';

interface Parts {
  nodes: { id: number; label: string; side: number }[];
  edges: { source: number; target: number; weight: number }[];
  offline: number;
}

interface Writer {
  /** `flips` writes every other edge from its online end. */
  write: (instance: Instance, flips: boolean) => string;
  /** The format has no labels. */
  numbers?: boolean;
}

function writer(write: (parts: Parts) => string): Writer['write'] {
  return ({ offline, online }, flips) => {
    const labels = [...offline, ...online.map(({ label }) => label)];
    const nodes = labels.map((label, at) => ({
      id: at + 1,
      label,
      side: at < offline.length ? 0 : 1,
    }));
    const edges = online.flatMap((arrival, at) =>
      arrival.edges.map(({ vertex, weight }) => {
        const ends = [vertex + 1, offline.length + at + 1];
        const [source, target] = flips && (vertex + at) % 2 === 0 ? ends.reverse() : ends;
        return { source, target, weight };
      }),
    );
    return write({ nodes, edges, offline: offline.length });
  };
}

const escaped = (text: string): string =>
  text.replace(/[^\w ]/gu, (one) => `&#${one.codePointAt(0)};`);
const each = <Item>(items: Item[], line: (item: Item) => string): string =>
  items.map((item) => `${line(item)}\n`).join('');

export const GRAPH_WRITERS: Record<string, Writer> = {
  graphml: {
    write: writer(({ nodes, edges }) =>
      [
        '<graphml><key id="b" for="node" attr.name="bipartite"/><graph edgedefault="undirected">\n',
        each(
          nodes,
          ({ id, label, side }) =>
            `<node id="n${id}"><data key="name">${escaped(label)}</data><data key="b">${side}</data></node>`,
        ),
        each(
          edges,
          ({ source, target, weight }) =>
            `<edge source="n${source}" target="n${target}"><data key="weight">${weight}</data></edge>`,
        ),
        '</graph></graphml>',
      ].join(''),
    ),
  },
  gexf: {
    write: writer(({ nodes, edges }) =>
      [
        '<gexf><graph><attributes class="node"><attribute id="0" title="bipartite"/></attributes><nodes>\n',
        each(
          nodes,
          ({ id, label, side }) =>
            `<node id="${id}" label="${escaped(label)}"><attvalues><attvalue for="0" value="${side}"/></attvalues></node>`,
        ),
        '</nodes><edges>\n',
        each(
          edges,
          ({ source, target, weight }) =>
            `<edge source="${source}" target="${target}" weight="${weight}"/>`,
        ),
        '</edges></graph></gexf>',
      ].join(''),
    ),
  },
  gml: {
    write: writer(({ nodes, edges }) =>
      [
        'graph [\n',
        each(
          nodes,
          ({ id, label, side }) => `node [ id ${id} label "${escaped(label)}" bipartite ${side} ]`,
        ),
        each(
          edges,
          ({ source, target, weight }) =>
            `edge [ source ${source} target ${target} weight ${weight} ]`,
        ),
        ']',
      ].join(''),
    ),
  },
  pajek: {
    write: writer(({ nodes, edges, offline }) =>
      [
        `*Vertices ${nodes.length} ${offline}\n`,
        each(nodes, ({ id, label }) => `${id} "${label}"`),
        '*Edges\n',
        each(edges, ({ source, target, weight }) => `${source} ${target} ${weight}`),
      ].join(''),
    ),
  },
  dimacs: {
    numbers: true,
    write: writer(({ nodes, edges, offline }) =>
      [
        `p asn ${nodes.length} ${edges.length}\n`,
        each(nodes.slice(0, offline), ({ id }) => `n ${id}`),
        each(edges, ({ source, target, weight }) => `a ${source} ${target} ${weight}`),
      ].join(''),
    ),
  },
  'node-link': {
    write: writer(({ nodes, edges }) =>
      JSON.stringify({
        nodes: nodes.map(({ label, side }) => ({ name: label, bipartite: side })),
        links: edges.map(({ source, target, weight }) => ({
          source: source - 1,
          target: target - 1,
          weight,
        })),
      }),
    ),
  },
};
