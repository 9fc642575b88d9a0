import { LabError } from '../../../shared/errors.ts';
import type { Parts } from '../handlers.ts';

export function exportLessons(parts: Parts, ids: string[]): Promise<void> {
  void [parts, ids];
  throw new LabError('Lessons cannot be exported yet.');
}
