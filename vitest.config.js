import { readdirSync, readFileSync } from 'node:fs'
import { defineConfig } from 'vitest/config'

const tests = ['admin', 'compat', 'components', 'engine', 'providers', 'theme']
  .flatMap((dir) => readdirSync(dir, { recursive: true }).map((file) => `${dir}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.test\.[jt]s$/.test(file))

/** Tests that start a process or resize pictures take nearly all of the time. */
const isSlow = (file) =>
  /\b(buildSite|parboil\(|startParboil|node:child_process|sharp)/.test(readFileSync(file, 'utf8'))

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? tests.filter((file) => !isSlow(file)) : tests,
    // Many tests build a small real site, and wait for it.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}))
