import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

/** Shapes, dingbats and the empty set, which a system may have no font for. */
const UNSURE = /[\u2205\u25a0-\u27bf]/u;

test.each(['src-renderer', 'lessons', 'shared'])('%s draws its signs, and types none', (folder) => {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?<!\.test)\.(ts|svelte|md|css)$/.test(name),
  );
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter((name) => UNSURE.test(readFileSync(join(folder, name), 'utf8')))).toEqual([]);
});
