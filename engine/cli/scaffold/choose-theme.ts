import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { codeOf, printable } from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import { setKey } from '../../formats/data/set-key.js'
import { editText } from '../../formats/edit-text.js'
import { parseSettings, readSettingsFile, SETTINGS_FILE } from '../../settings/settings.js'

/** Sets `parentTheme` in site.yml, if that changes nothing else there. Returns what to tell the user. */
export function chooseTheme(siteDir: string, folder: string): string {
  const line = `parentTheme: ${folder}`
  const byHand = (reason: string) =>
    `${SETTINGS_FILE} ${reason}, so the theme is not in use yet. Add this to it: ${line}`
  const path = join(siteDir, SETTINGS_FILE)
  const report = createReport(SETTINGS_FILE)
  const before = readSettingsFile(siteDir, report).written
  // A new site.yml would silence the warning about one that is misnamed.
  if (!existsSync(path) && report.problems.length > 0) return byHand('is missing or misnamed')
  try {
    const old = existsSync(path) ? readFileSync(path) : Buffer.alloc(0)
    const file = editText(SETTINGS_FILE, old, String(before.language ?? 'en'))
    const bytes = file.bytesWith(setKey(file.text, 'parentTheme', folder))
    const after = parseSettings(bytes, report).written
    const hasError = report.problems.some(({ level }) => level === 'error')
    if (hasError || !isDeepStrictEqual(after, { ...before, parentTheme: folder })) {
      return byHand('could not be changed safely')
    }
    writeFileSync(path, bytes)
  } catch (error) {
    return byHand(`could not be written (${codeOf(error) ?? 'some of its letters cannot be read'})`)
  }
  const former = before.parentTheme
  const undo =
    typeof former === 'string' ? `write ${printable(former)} there again` : 'remove that line'
  return `${SETTINGS_FILE} now has "${line}". To go back, ${undo}.`
}
