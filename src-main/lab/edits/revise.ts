import type { Direction } from '../../../db/history-store.ts';
import type { SessionFile } from '../../../db/session-file.ts';
import { TRAITS } from '../../../shared/run/algorithms.ts';
import type { LabDocument } from '../../../shared/sessions/document.ts';
import type { Edit } from '../../../shared/run/edits.ts';
import { theoryFor } from '../../engine/algorithms.ts';
import { applyEdit } from './apply.ts';
import { firstAffectedStep, patchBetween, patched } from './patch.ts';

function record(
  file: SessionFile,
  before: LabDocument,
  edit: Edit,
  told: string[],
): LabDocument | null {
  const { edited, label, notices } = applyEdit(before, edit);
  told.push(...notices);
  const redo = patchBetween(before, edited);
  const undo = patchBetween(edited, before);
  if (!redo || !undo) return null;
  file.history.record(label, undo, redo);
  return edited;
}

function travel(file: SessionFile, before: LabDocument, direction: Direction): LabDocument | null {
  const patch = file.history.travel(direction);
  return patch && patched(before, patch);
}

/** Makes or takes back one edit, and drops the steps that it outdates, in one transaction. Returns its notices. */
export function revise(file: SessionFile, change: Edit | Direction): string[] {
  const notices: string[] = [];
  file.atomically(() => {
    const before = file.document.read();
    const after =
      typeof change === 'string'
        ? travel(file, before, change)
        : record(file, before, change, notices);
    if (!after) return;
    const outdated = firstAffectedStep(before, after);
    if (outdated !== null) file.steps.dropFrom(outdated);
    // A guarantee for vertex weights can come or go with any edge.
    const isScoped = TRAITS[after.settings.algorithm].scope === 'vertex-weighted';
    if (outdated === 0 || isScoped)
      file.document.writeSettings(after.settings, theoryFor(after.instance, after.settings));
    file.document.writeInstance(before.instance, after.instance);
    file.document.writeNotes(after.notes);
    file.document.countRevision();
  });
  file.settle();
  return notices;
}
