import { range } from '../../../shared/basics/arrays.ts';
import type { InstancePage } from '../../../shared/sessions/files.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';

/** As much of the wanted stretch as exists, moved back if it runs off the end. */
function stretch(first: number, wanted: number, total: number): number[] {
  const length = Math.min(wanted, total);
  return range(length).map((offset) => Math.min(first, total - length) + offset);
}

export function instancePage(reader: RunReader, wanted: Checked<'instancePage'>): InstancePage {
  const { counts } = reader.header();
  const vertices = stretch(wanted.firstVertex, wanted.vertices, counts.offline);
  const arrivals = stretch(wanted.firstArrival, wanted.arrivals, counts.online);
  const firstVertex = vertices.at(0) ?? 0;
  return {
    counts,
    firstVertex,
    firstArrival: arrivals.at(0) ?? 0,
    offline: vertices.map((vertex) => reader.offlineLabel(vertex)),
    online: reader.excerpt(arrivals, vertices).map(({ label, edges }) => ({
      label,
      edges: edges.map(({ vertex, weight }) => ({ vertex: vertex - firstVertex, weight })),
    })),
  };
}
