import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['{shared,db,src-main,src-renderer,scripts}/**/*.test.ts'],
    testTimeout: 60_000,
  },
});
