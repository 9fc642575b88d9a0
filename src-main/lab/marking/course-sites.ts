import { isZipName } from '../../../shared/basics/limits.ts';

/** Whose a file is, by the name that a course site gave it or its folder. */
export interface Account {
  key: string;
  name: string;
  /** Rises with each hand-in of this account. 0 if the site does not say. */
  order: number;
}

const LAYOUTS = {
  /** Ada Example_123_assignsubmission_file */
  moodle: /^(?<name>.+)_(?<user>\d+)_assignsubmission_/,
  /** Week 3_aexample_attempt_2026-01-31-09-30-00_answers.json */
  blackboard: /^(?<user>.+)_attempt_(?<when>\d{4}(?:-\d\d){5})/,
  /** 123-456 - Ada Example - Jan 31, 2026 930 AM, but not 2025-26 - Algorithms */
  brightspace: /^(?<user>\d+-\d+) - (?<name>.+?) ?- (?<when>[^-]*\d{4} \d\d?[_:]?\d\d[^-]*)/,
  /** exampleada_LATE_123_456_answers.json, but not ada_2026_01_31.json */
  canvas:
    /^(?<name>[^_\s]+)_(?:late_)?(?<user>\d+)_(?:(?<when>\d+)_(?!\d\d\b)|(?:text|link)\.html)/i,
};

export const partsOf = (path: string): string[] => path.split(/[\\/]/);

function orderOf(when: string): number {
  if (/^[\d-]*$/.test(when)) return Number(when.replaceAll('-', ''));
  return Date.parse(when.replace(/(\d\d?)[_:]?(\d\d) ?([AP]M).*/i, '$1:$2 $3')) || 0;
}

/** The outermost name counts, because a student chooses those inside it. */
export function accountOf(path: string): Account | null {
  const parts = partsOf(path);
  const outermostZip = parts.findIndex(isZipName);
  for (const [index, part] of parts.entries())
    for (const [site, layout] of Object.entries(LAYOUTS)) {
      const groups: Partial<Record<string, string>> | undefined = layout.exec(part)?.groups;
      // Canvas names files only, and its pattern is loose enough to fit a lecturer's own folder or zip.
      const isFile = index === parts.length - 1 || (isZipName(part) && index > outermostZip);
      if (!groups?.user || (site === 'canvas' && !isFile)) continue;
      const { user, name = user.slice(user.lastIndexOf('_') + 1), when = '' } = groups;
      return { key: `${site} ${user} ${name}`, name, order: orderOf(when) };
    }
  return null;
}

/** Whether a folder is named as a batch of work would be, and not as a student. */
export function isBatchName(folder: string): boolean {
  return /(^|[^\p{L}])(late|early|on.?time|week|wk|homework|hw|section|group|batch|(re-?)?submi\p{L}+|answers|extensions?|e?mail(ed)?|old|new|first|second|final|drafts?|downloads|copy|backup)([^\p{L}]|$)/iu.test(
    folder,
  );
}
