import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{shared,db,src-main,src-renderer}/**/*.test.ts'], testTimeout: 60_000 },
});
