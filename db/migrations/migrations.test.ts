import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { formatOf, migrate, MIGRATIONS } from './index.ts';

test('a migration that fails leaves the last whole format', () => {
  const database = new Sqlite(':memory:');
  const later = ['CREATE TABLE first (x)', 'CREATE TABLE second (x); NONSENSE'];
  expect(() => migrate(database, [...MIGRATIONS, ...later])).toThrow(/syntax/);
  expect(formatOf(database)).toBe(MIGRATIONS.length + 1);
  const tables = database.prepare('SELECT name FROM sqlite_schema').pluck().all();
  expect(tables).toContain('first');
  expect(tables).not.toContain('second');
});
