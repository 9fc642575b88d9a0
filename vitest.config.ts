import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

/** These replace a module or a global, or need a cold cache, so each gets a process of its own. */
const ISOLATED = [
  'src-renderer/**/*.test.ts',
  'src-main/**/{find-electron,shared-results,table-cache,whole-file}.test.ts',
];
/** Apart from the lab's tests, since a lab makes the engine take results from its workers. */
const ENGINE = ['src-main/engine/**/*.test.ts'];

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    testTimeout: 120_000,
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    restoreMocks: true,
    projects: [
      { extends: true, test: { name: 'engine', include: ENGINE, isolate: false } },
      {
        extends: true,
        test: {
          name: 'lab',
          include: ['{shared,db,src-main,scripts}/**/*.test.ts'],
          exclude: [...ENGINE, ...ISOLATED],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
  },
});
