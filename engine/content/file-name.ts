import { readDate } from '../formats/date.js'

export const MARKDOWN_EXTENSION = /\.(mdx?|markdown|cook)$/i

/** Files that stand for their folder: a bundle's page, Hugo's section page, a folder's README. */
const FOLDER_PAGE = /^(_?index|readme)$/i
const DATED = /^(\d{4}-\d\d?-\d\d?)[-_ ]+(.+)$/

/** A file's name without its ending or Jekyll's date, or its folder's for `soup/index.md`. */
export function readName(
  file: string,
  zone?: string,
): {
  name: string
  date: { date: string; time: number } | null
} {
  const path = file.normalize('NFC').replace(MARKDOWN_EXTENSION, '').split('/')
  const own = path.at(-1) ?? ''
  const whole = FOLDER_PAGE.test(own) && path.length > 2 ? (path.at(-2) ?? own) : own
  const name = whole.replace(/^_(?=index$)/i, '')
  const [, day = '', rest = name] = DATED.exec(name) ?? []
  const date = day ? readDate(day, zone) : null
  return { name: date ? rest : name, date }
}
