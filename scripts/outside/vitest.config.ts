import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['scripts/outside/*.test.ts'],
    maxWorkers: '100%',
    reporters: ['verbose'],
    // Guards against hangs only. These tests install from the registry and build a fresh clone.
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
