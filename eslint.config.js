import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const HOSTS = ['desktop', 'browser', 'cli', 'replay'];
// In each of these lists, a folder may import only those before it.
const SHARED = [
  'basics',
  'run',
  'terms',
  'plots',
  'frames',
  'studies',
  'sessions',
  'lessons',
  'requests',
];
const LAB = [
  'jobs',
  'frames',
  'overview',
  'edits',
  'exports',
  'sessions',
  'studies',
  'games',
  'lessons',
  'hand-outs',
  'marking',
];
const RENDERER = [
  'host',
  'screen',
  'terms',
  'text',
  'widgets',
  'figure',
  'scene',
  'drawings',
  'state',
  'commands',
  'step',
  'overview',
  'instance',
  'experiments',
  'selector',
  'lessons',
  'handout',
  'opening',
  'dialogs',
  'shell',
];
const DRAWINGS = [
  'lanes',
  'level',
  'curves',
  'ledger',
  'narration',
  'phases',
  'theory',
  'algorithms',
  'registry',
];
const AFTER_DRAWINGS = `^(\\.\\./)+(${RENDERER.slice(RENDERER.indexOf('drawings') + 1).join('|')})/`;
/** The files that put those folders together, and so come after them all. */
const LAB_TOP = '^\\.\\./(\\.\\./)*(lab|tasks|traces|worker|[a-z-]*handler[a-z-]*)\\.ts$';
const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const NODE = '^(node:|electron$|better-sqlite3$)';

/** Forbids a layer to import from the named folders, or the modules that match a pattern. */
function layer(files, folders, modules) {
  const regex = `^\\.\\./(.*/)?(${folders.join('|')})/|${modules}`;
  const message = 'Imports point one way: see docs/architecture.md.';
  return {
    files: [files],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** Holds the folders of `root` to their order, on top of what the whole of it may not import. */
function inOrder(root, order, folders, modules) {
  return order.map((folder, index) => {
    const later = [...order.slice(index + 1), 'testing'].join('|');
    return layer(`${root}/${folder}/**`, folders, `${modules}|^(\\.\\./)+(${later})/`);
  });
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{shared,db,src-main}/**/*.ts'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...inOrder('shared', SHARED, ['db', 'src-main', 'src-renderer'], NODE),
  layer('src-renderer/**', ['db', 'src-main'], NODE),
  ...inOrder('src-renderer', RENDERER, ['db', 'src-main'], NODE),
  ...inOrder('src-renderer/drawings', DRAWINGS, ['db', 'src-main'], `${NODE}|${AFTER_DRAWINGS}`),
  layer('db/**', ['src-main', 'src-renderer'], '^electron$'),
  layer('src-main/engine/**', ['db', 'formats', 'library', 'lab', 'src-renderer', ...HOSTS], NODE),
  layer(
    'src-main/formats/**',
    ['db', 'engine', 'library', 'lab', 'src-renderer', ...HOSTS],
    '^(electron|better-sqlite3)$',
  ),
  layer('src-main/library/**', ['db', 'lab', 'src-renderer', ...HOSTS], NODE),
  layer('src-main/lab/**', ['src-renderer', ...HOSTS], '^(electron|better-sqlite3)$'),
  ...inOrder(
    'src-main/lab',
    LAB,
    ['src-renderer', ...HOSTS],
    `^(electron|better-sqlite3)$|${LAB_TOP}`,
  ),
  ...HOSTS.map((host) => layer(`src-main/${host}/**`, ['src-renderer'], '^better-sqlite3$')),
);
