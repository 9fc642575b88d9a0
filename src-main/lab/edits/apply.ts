import { defaultParameters, TRAITS } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { LabDocument, Note } from '../../../shared/sessions/document.ts';
import type { Edit, EditOf } from '../../../shared/run/edits.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { type Arrival, countsOf, type Instance } from '../../../shared/run/instance.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';

import type { Settings } from '../../../shared/run/settings.ts';
import { grouped, listed, quoted } from '../../../shared/run/words.ts';
import { freshArrivals, freshOffline, itemAt, withWeights } from './grid.ts';
import { paste } from './paste.ts';

/** The parts of the document that an edit replaces, its words in "Undo: …", and what it had to guess. */
type Change = Partial<LabDocument> & { label: string; notices?: string[] };

export function settingsAfter(settings: Settings, edit: EditOf<'settings'>): Settings {
  const { algorithm = settings.algorithm, seed = settings.seed } = edit.settings;
  // Parameters that the user chose are kept. The others follow the algorithm.
  const former = defaultParameters(settings.algorithm);
  const isChosen = former.m !== settings.m || former.p !== settings.p;
  const kept = isChosen ? settings : defaultParameters(algorithm);
  const { m = kept.m, p = kept.p } = edit.settings;
  return { m, p, algorithm, seed };
}

function changeSettings({ settings }: LabDocument, edit: EditOf<'settings'>): Change {
  const { m, p, algorithm, seed } = settingsAfter(settings, edit);
  const changes = [
    algorithm !== settings.algorithm && `the algorithm to ${TRAITS[algorithm].name}`,
    m !== settings.m && `m to ${m}`,
    p !== settings.p && `p to ${p}`,
    seed !== settings.seed && `the seed to ${seed}`,
  ].filter((change) => change !== false);
  return { settings: { m, p, algorithm, seed }, label: `set ${listed(changes)}` };
}

function checkUnused(labels: string[], label: string): void {
  if (labels.includes(label))
    throw new LabError(`That side already has a vertex called ${quoted(label)}.`);
}

const labelsOf = (online: Arrival[]): string[] => online.map(({ label }) => label);

/** `order` lists the old numbers of the arrivals in their new order. Notes go with their arrival. */
function followArrivals(notes: Note[], order: number[]): Note[] {
  return notes.flatMap((note) => {
    if (note.arrival < 0) return [note];
    const arrival = order.indexOf(note.arrival);
    return arrival < 0 ? [] : [{ ...note, arrival }];
  });
}

function addArrival({ instance, notes }: LabDocument, edit: EditOf<'addArrival'>): Change {
  const { offline, online } = instance;
  const at = Math.min(edit.at ?? online.length, online.length);
  const label = edit.label ?? freshArrivals(online, 1)[0].label;
  checkUnused(labelsOf(online), label);
  for (const { vertex } of edit.edges) itemAt(offline, vertex);
  return {
    instance: {
      offline,
      online: online.toSpliced(at, 0, withWeights({ label, edges: [] }, edit.edges)),
    },
    notes: followArrivals(notes, range(online.length).toSpliced(at, 0, -1)),
    label: `add ${quoted(label)}`,
  };
}

function rename({ offline, online }: Instance, { side, index, label }: EditOf<'rename'>): Change {
  const labels = side === 'offline' ? offline : labelsOf(online);
  const old = itemAt(labels, index);
  checkUnused(labels.toSpliced(index, 1), label);
  const instance =
    side === 'offline'
      ? { offline: offline.with(index, label), online }
      : { offline, online: online.with(index, { ...online[index], label }) };
  return { instance, label: `rename ${quoted(old)} to ${quoted(label)}` };
}

function removeOffline({ offline, online }: Instance, index: number): Change {
  const renumbered = online.map(({ label, edges }) => ({
    label,
    edges: edges
      .filter(({ vertex }) => vertex !== index)
      .map(({ vertex, weight }) => ({ vertex: vertex > index ? vertex - 1 : vertex, weight })),
  }));
  return {
    instance: { offline: offline.toSpliced(index, 1), online: renumbered },
    label: `remove ${quoted(itemAt(offline, index))}`,
  };
}

/** Takes one arrival out, and puts it back at `to` unless that is null. */
function moveArrival({ instance, notes }: LabDocument, from: number, to: number | null): Change {
  const { offline, online } = instance;
  const { label } = itemAt(online, from);
  const others = range(online.length).toSpliced(from, 1);
  const order = to === null ? others : others.toSpliced(to, 0, from);
  return {
    instance: { offline, online: order.map((arrival) => online[arrival]) },
    notes: followArrivals(notes, order),
    label:
      to === null
        ? `remove ${quoted(label)}${notes.some(({ arrival }) => arrival === from) ? ' and its notes' : ''}`
        : `move ${quoted(label)} to place ${order.indexOf(from) + 1}`,
  };
}

function setWeight(
  { offline, online }: Instance,
  { vertex, arrival, weight }: EditOf<'setWeight'>,
): Change {
  const edge = `${quoted(itemAt(offline, vertex))}–${quoted(itemAt(online, arrival).label)}`;
  return {
    instance: {
      offline,
      online: online.with(arrival, withWeights(online[arrival], [{ vertex, weight }])),
    },
    label: weight > 0 ? `set ${edge} to ${weight}` : `remove the edge ${edge}`,
  };
}

function pinNote({ instance, notes }: LabDocument, { position, text }: EditOf<'note'>): Change {
  if (position.arrival >= 0) itemAt(instance.online, position.arrival);
  const index = notes.findIndex(
    ({ arrival, phase }) => arrival === position.arrival && phase === position.phase,
  );
  const note = { ...position, text: text.trim() };
  if (note.text === '')
    return { notes: notes.filter((_, other) => other !== index), label: 'remove a note' };
  return index < 0
    ? { notes: [...notes, note], label: 'pin a note' }
    : { notes: notes.with(index, note), label: 'change a note' };
}

function changeFor(document: LabDocument, edit: Edit): Change {
  const { instance } = document;
  switch (edit.kind) {
    case 'settings':
      return changeSettings(document, edit);
    case 'addOffline': {
      const [label] = freshOffline(instance.offline, 1);
      return {
        instance: { ...instance, offline: [...instance.offline, label] },
        label: `add ${quoted(label)}`,
      };
    }
    case 'addArrival':
      return addArrival(document, edit);
    case 'rename':
      return rename(instance, edit);
    case 'remove':
      return edit.side === 'offline'
        ? removeOffline(instance, edit.index)
        : moveArrival(document, edit.index, null);
    case 'moveArrival':
      return moveArrival(document, edit.from, edit.to);
    case 'setWeight':
      return setWeight(instance, edit);
    case 'paste':
      return { ...paste(document, edit), label: 'paste a block' };
    case 'note':
      return pinNote(document, edit);
  }
}

export function applyEdit(
  document: LabDocument,
  edit: Edit,
): { edited: LabDocument; label: string; notices: string[] } {
  const { label, notices = [], ...parts } = changeFor(document, edit);
  const edited = { ...document, ...parts };
  const { offline, online, edges } = countsOf(edited.instance);
  if (Math.max(offline, online) > LIMITS.verticesPerSide || edges > LIMITS.edges) {
    throw new LabError(
      `An instance is limited to ${grouped(LIMITS.verticesPerSide)} vertices a side and ${grouped(LIMITS.edges)} edges.`,
    );
  }
  return { edited, label, notices };
}
