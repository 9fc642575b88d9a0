import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

/** These replace a module or a global, so each needs a process of its own. The rest share what is loaded. */
const ISOLATED = ['src-renderer/**/*.test.ts', 'src-main/**/{shared-results,whole-file}.test.ts'];

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{shared,db,src-main,scripts}/**/*.test.ts'],
          exclude: ISOLATED,
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
  },
});
