import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { codeOf, printable } from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import { unicodeOf } from '../../formats/decode.js'
import { parseSettings, readSettingsFile, SETTINGS_FILE } from '../../settings/settings.js'

/** The key, and its value without the comment after it. */
const SETTING =
  /^((?:\ufeff|\xef\xbb\xbf)?)(["']?)parentTheme\2[ \t]*:(?:[ \t]*(?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s#]\S*))*/gm
const END_MARK = /^(?:---|\.\.\.)\s*(?![^])/m

function withLine(text: string, line: string): string {
  if (text.search(SETTING) >= 0) return text.replace(SETTING, (_, mark) => mark + line)
  const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'
  const end = END_MARK.exec(text)?.index || text.length
  const head = text.slice(0, end)
  return head + (/(^|[\r\n])$/.test(head) ? '' : lineEnd) + line + lineEnd + text.slice(end)
}

/** Changes a file's text and keeps its encoding. Latin-1 gives back any bytes as they were. */
function edit(bytes: Buffer, change: (text: string) => string): Buffer {
  const encoding = (bytes.length % 2 === 0 && unicodeOf(bytes)) || ''
  const inOrder = (it: Buffer) => (encoding === 'utf-16be' ? Buffer.from(it).swap16() : it)
  const as = encoding.startsWith('utf-16') ? 'utf16le' : 'latin1'
  return inOrder(Buffer.from(change(inOrder(bytes).toString(as)), as))
}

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
    const bytes = edit(old, (text) => withLine(text, line))
    const after = parseSettings(bytes, report).written
    const hasError = report.problems.some(({ level }) => level === 'error')
    if (hasError || !isDeepStrictEqual(after, { ...before, parentTheme: folder })) {
      return byHand('could not be changed safely')
    }
    writeFileSync(path, bytes)
  } catch (error) {
    return byHand(`could not be written (${codeOf(error)})`)
  }
  const former = before.parentTheme
  const undo =
    typeof former === 'string' ? `write ${printable(former)} there again` : 'remove that line'
  return `${SETTINGS_FILE} now has "${line}". To go back, ${undo}.`
}
