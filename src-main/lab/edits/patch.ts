import type { LabDocument, Patch, Splice } from '../../../shared/sessions/document.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { Arrival, Edge } from '../../../shared/run/instance.ts';

function sameEdges(left: Edge[], right: Edge[]): boolean {
  return (
    left === right ||
    (left.length === right.length &&
      left.every(
        ({ vertex, weight }, index) =>
          vertex === right[index].vertex && weight === right[index].weight,
      ))
  );
}

function sameArrival(left: Arrival, right: Arrival): boolean {
  return left.label === right.label && sameEdges(left.edges, right.edges);
}

function sameJson(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

function sharedStart<Item>(
  from: Item[],
  to: Item[],
  same: (left: Item, right: Item) => boolean,
): number {
  let length = 0;
  while (length < from.length && length < to.length && same(from[length], to[length])) length++;
  return length;
}

/** Holds only the range that differs, so that a small edit takes little room in the history. */
function spliceBetween<Item>(
  from: Item[],
  to: Item[],
  same: (left: Item, right: Item) => boolean,
): Splice<Item> | undefined {
  const at = sharedStart(from, to, same);
  const kept = sharedStart(from.slice(at).reverse(), to.slice(at).reverse(), same);
  const splice = { at, remove: from.length - at - kept, insert: to.slice(at, to.length - kept) };
  return splice.remove + splice.insert.length > 0 ? splice : undefined;
}

function spliced<Item>(items: Item[], splice: Splice<Item> | undefined): Item[] {
  return splice
    ? items.slice(0, splice.at).concat(splice.insert, items.slice(splice.at + splice.remove))
    : items;
}

/** Null if the documents are the same. */
export function patchBetween(from: LabDocument, to: LabDocument): Patch | null {
  const patch: Patch = {
    settings: sameJson(from.settings, to.settings) ? undefined : to.settings,
    offline: spliceBetween(from.instance.offline, to.instance.offline, Object.is),
    online: spliceBetween(from.instance.online, to.instance.online, sameArrival),
    notes: sameJson(from.notes, to.notes) ? undefined : to.notes,
  };
  return Object.values(patch).some((part) => part !== undefined) ? patch : null;
}

export function patched({ instance, settings, notes }: LabDocument, patch: Patch): LabDocument {
  const offline = spliced(instance.offline, patch.offline);
  const online = spliced(instance.online, patch.online);
  // The patch is checked, because the history may come from a damaged file.
  const fits = ({ edges }: Arrival): boolean =>
    edges.every(
      ({ vertex }, index) =>
        vertex < offline.length && (index === 0 || edges[index - 1].vertex < vertex),
    );
  if (!online.every(fits))
    throw new LabError(
      'This session’s history is damaged, so that edit cannot be taken back or redone.',
    );
  return {
    instance: { offline, online },
    settings: patch.settings ?? settings,
    notes: patch.notes ?? notes,
  };
}

/** The first step that the change can alter, or null if none. Labels and notes play no part in a run. */
export function firstAffectedStep(from: LabDocument, to: LabDocument): number | null {
  if (!sameJson(from.settings, to.settings)) return 0;
  const [before, after] = [from.instance.online, to.instance.online];
  const kept = sharedStart(before, after, (left, right) => sameEdges(left.edges, right.edges));
  return kept === before.length && kept === after.length ? null : kept;
}
