import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const isWindows = process.platform === 'win32'
const names = isWindows
  ? ['chromium.exe', 'chrome.exe']
  : ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

// A browser can exist and not start: Ubuntu's snap stub, or a download without its system libraries.
function starts(path) {
  if (!existsSync(path)) return false
  // On Windows, `--version` opens a window.
  return isWindows || spawnSync(path, ['--version'], { timeout: 60_000 }).status === 0
}

/**
 * The path of the browser for the end-to-end tests: `CHROME_PATH` if it is set, else a Chromium or
 * Chrome on the PATH, else Playwright's download. Undefined when none starts.
 */
export function findBrowser() {
  const { CHROME_PATH, PATH = '' } = process.env
  if (CHROME_PATH) return [CHROME_PATH].find(starts)

  const folders = PATH.split(delimiter).filter(Boolean)
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [...onPath, chromium.executablePath()].find(starts)
}
