import { defineConfig } from '@playwright/test'
import { findBrowser } from './scripts/find-browser.js'

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  // A test that passes only the second time is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  // Tests build a small real site before they open it.
  timeout: 120_000,
  use: {
    browserName: 'chromium',
    // A worker hides requests from page.route and from counts. e2e/offline*.spec.js allow it.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findBrowser(),
      args: ['--disable-background-networking'],
    },
  },
})
