import { readFileSync, statSync } from 'node:fs'
import { basename, posix } from 'node:path'
import type { Problem } from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import type { Entry } from '../../content/entry.js'
import { decode } from '../../formats/decode.js'
import { LIMITS } from '../../formats/limits.js'
import { readTarget } from '../../formats/markdown/targets.js'
import { fold, isMedia } from './site-files.js'

export const SKIPPED =
  'This is left out, since its name does not end in .md. Save it as plain text, with a name like soup.md.'

/** Notepad and TextEdit add an ending of their own to .md, which the system then hides. */
const DOCUMENT = /\.(md\.(txt|rtf)|docx?|odt|pages|mdown|mkdn?|org|rst|adoc|textile)$/i
const MAYBE_TEXT = /\.(txt|text|rtf|html?)$|^[^.]+$/i
const SIGNS = [
  /^\s*---\s+\w+:/,
  /(^[#* ]*|>)(ingr[eé]dient(e?s|i)|zutaten|食材|原料|材料)[^\p{L}\n]{0,9}($|<)/imu,
  /^([-*•] +)?\d[\d./]{0,5} ?(g|kg|ml|l|cups?|tsp|tbsp|oz|lbs?|eggs?)\b/im,
]

/** Whether a file that is not Markdown looks like a recipe. */
export function isSkippedRecipe(path: string): boolean {
  if (DOCUMENT.test(path)) return true
  if (!MAYBE_TEXT.test(basename(path))) return false
  try {
    if (statSync(path).size > LIMITS.fileBytes) return false
    const text = decode(readFileSync(path), createReport(path)) ?? readFileSync(path, 'utf8')
    return SIGNS.some((sign) => sign.test(text))
  } catch {
    return false
  }
}

/** Takes back the warning for each document that a post links to. */
export function withoutDownloads(problems: Problem[], entries: Entry[]): Problem[] {
  if (!problems.some(({ message }) => message === SKIPPED)) return problems
  const nameOf = (path: string): string => fold(posix.basename(path))
  const linked = new Set(
    entries.flatMap((it) => it.references.map(({ target }) => nameOf(readTarget(target).path))),
  )
  return problems.filter(
    ({ file, message }) => message !== SKIPPED || !(isMedia(file) && linked.has(nameOf(file))),
  )
}
