import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'scripts/test/**/*.test.ts'],
    maxWorkers: '100%',
    // A guard against hangs only: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages run under Node itself, as they do for users.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
