import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildLesson, type BuiltLesson } from '../lab/lessons/build.ts';
import { builtInSources, retiredSources } from '../lab/lessons/built-in.ts';

/** "5-paying" or "lessons/5-paying.md", of this release or an earlier one. A file of that name comes first. */
export function builtInNamed(name: string, distFolder: string): BuiltLesson | null {
  if (existsSync(name)) return null;
  const id = name.replace(/^lessons[\\/](.*)\.md$/, '$1');
  const folder = join(distFolder, 'lessons');
  const source = builtInSources(folder).get(id) ?? retiredSources(folder).get(id);
  return source === undefined ? null : buildLesson(id, source, false);
}
