import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{engine,theme,components,providers}/**/*.test.ts', 'compat/*.test.js'],
    // Many tests build a small real site, and wait for it.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
