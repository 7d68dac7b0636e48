import { isRecord } from '../../common/is-record.js'
import { ALLOWED, INLINE } from '../../formats/html/elements.js'
import { decodeEntities } from '../../formats/markdown/markdown.js'
import { textOf } from '../read/values.js'

const TAG = /<\/?([a-z][a-z\d:]*)(?:\s(?=[^<>=]*=)[^<>]*|\s?\/?)>/gi
/** One that is never closed matches too, or each of many would search to the end. */
const UNSEEN = /<(script|style)\b[^]*?(<\/\1>|$)|<!--[^]*?(-->|$)/gi

function withoutTags(text: string): string {
  const seen = text.replace(UNSEEN, (all, _name, closer, end) => (closer || end ? '' : all))
  return seen.replace(TAG, (tag, written: string) => {
    const name = written.toLowerCase()
    if (INLINE.has(name) || name === 'img' || name === 'o:p') return ''
    if (name === 'td' || name === 'th') return ' '
    // What only looks like a tag, such as <your choice>, is text.
    return ALLOWED.has(name) ? '\n' : tag
  })
}

/** The words of a value in structured data, which may hold tags and entities, even encoded twice. */
export function wordsOf(value: unknown): string {
  let text = textOf(isRecord(value) ? value['@value'] : value)
  // A line end that was escaped twice.
  text = text.replace(/(?:\\r)?\\n(?![a-z])/g, '\n')
  for (let round = 0; round < 3; round++) text = decodeEntities(text)
  return textOf(withoutTags(text))
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n')
}

export const phraseOf = (value: unknown): string => wordsOf(value).replaceAll('\n', ' ')
