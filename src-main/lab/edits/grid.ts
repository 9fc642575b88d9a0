import { LabError } from '../../../shared/basics/errors.ts';
import type { Arrival, Edge } from '../../../shared/run/instance.ts';
import { letterName } from '../../engine/generators.ts';

export function itemAt<Item>(items: Item[], index: number): Item {
  if (index >= items.length) throw new LabError('That vertex is no longer in the instance.');
  return items[index];
}

/** Later changes win, and a weight of 0 removes the edge. */
export function withWeights({ label, edges }: Arrival, changes: Edge[]): Arrival {
  const byVertex = new Map([...edges, ...changes].map((edge) => [edge.vertex, edge]));
  const kept = [...byVertex.values()].filter(({ weight }) => weight > 0);
  return { label, edges: kept.sort((left, right) => left.vertex - right.vertex) };
}

function freshNames(taken: string[], count: number, nameAt: (index: number) => string): string[] {
  const used = new Set(taken);
  const names: string[] = [];
  for (let index = taken.length; names.length < count; index++) {
    if (!used.has(nameAt(index))) names.push(nameAt(index));
  }
  return names;
}

export function freshOffline(offline: string[], count: number): string[] {
  return freshNames(offline, count, letterName);
}

export function freshArrivals(online: Arrival[], count: number): Arrival[] {
  const taken = online.map(({ label }) => label);
  return freshNames(taken, count, (index) => `v${index + 1}`).map((label) => ({
    label,
    edges: [],
  }));
}
