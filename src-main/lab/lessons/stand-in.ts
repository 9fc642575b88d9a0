import { LabError } from '../../../shared/basics/errors.ts';
import { asProse, oneLine, splitPages } from '../../../shared/lessons/lesson-source.ts';
import { TEXT_LIMITS } from '../../../shared/basics/limits.ts';
import { readScript, type Script } from './script.ts';

/**
 * A stored lesson may have no valid text: it is past a limit that its release did not have, or was
 * rescued from a damaged library. This has its headings and says so, so that it can still be edited.
 */
export function standInFor(source: string, fault: string): string {
  const { preamble, pages } = splitPages(source);
  const headingOf = (text: string): string => oneLine(/#+(.*)/.exec(text)?.[1] ?? '') || 'Untitled';
  const words = asProse(oneLine(`This lesson cannot be shown until it is edited. ${fault}`));
  const shown = (pages.length > 0 ? pages : ['']).slice(0, TEXT_LIMITS.pages);
  return [
    `# ${headingOf(preamble)}\n${words}`,
    ...shown.map((page) => `## ${headingOf(page)}\n${words}`),
  ].join('\n');
}

/** Enough of a stored lesson to list it, whatever is wrong with it. */
export function outlineOf(source: string): Script {
  try {
    return readScript(source);
  } catch (error) {
    if (error instanceof LabError) return readScript(standInFor(source, error.message));
    throw error;
  }
}
