import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{engine,theme,components,providers}/**/*.test.ts'],
    // Many tests build a small real site.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
