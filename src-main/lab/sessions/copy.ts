import { SessionFile } from '../../../db/session-file.ts';
import type { Position } from '../../../shared/run/position.ts';
import { attempt } from '../failures.ts';
import type { Report } from '../jobs/control.ts';
import { writeWhole } from '../whole-file.ts';
import type { Source } from '../paths.ts';

export interface CopyOrder {
  target: Source;
  /** The position on screen. If the disk is full, the working file may have an older one. */
  position: Position;
  /** Leaves out the history, and with it whatever was deleted. */
  isClean: boolean;
  /** In place of the session's own. */
  title?: string;
}

export function saveCopy(file: SessionFile, order: CopyOrder, report: Report): Promise<void> {
  const { target, position, isClean, title } = order;
  return attempt(`save ${target.name}`, () =>
    writeWhole(target.path, (scratch) => {
      file.copyTo(scratch);
      SessionFile.draft(scratch).use((copy) => {
        copy.document.writePosition(position);
        if (title) copy.document.writeTitle(title);
        if (isClean) copy.eraseHistory();
      });
      report({ label: 'Saving', fraction: 1 });
    }),
  );
}
