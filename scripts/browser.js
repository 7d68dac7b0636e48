// Installs a browser for the end-to-end tests, unless the machine has one.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { findBrowser } from './find-browser.js'

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  spawnSync(command, args, { env, stdio: 'inherit' })
}

function download() {
  console.log("Downloading Playwright's Chromium.")
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli')
  run(process.execPath, playwright, 'install', '--no-shell', 'chromium')
  return findBrowser()
}

function installDebianPackage() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined
  console.log("Installing Debian's chromium package.")
  run('apt-get', 'update')
  run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium')
  return findBrowser()
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

const { CHROME_PATH } = process.env
const found = findBrowser()
if (CHROME_PATH && !found) {
  fail(`CHROME_PATH is "${CHROME_PATH}", but no browser starts from there. Correct it or unset it.`)
}

const browser = found ?? download() ?? installDebianPackage()
if (!browser) {
  fail('The tests need a browser. Install Chromium or Chrome, and set CHROME_PATH to its program.')
}
console.log(`Testing with ${browser}`)
