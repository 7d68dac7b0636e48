import type { Token } from 'markdown-it'
import { rawTokens } from '../formats/html/sanitize.js'
import { isInternal, PICTURE } from '../formats/markdown/targets.js'
import { mapPlaceholders } from '../formats/shortcodes/placeholder.js'
import { attributesOf } from '../formats/shortcodes/syntax.js'
import type { Reference } from './recipe.js'

/** A file with an ending, or a folder. */
const PATH = /\.[a-z][a-z\d]{1,3}$|.\/$/i

/**
 * Gives the shortcodes in the tokens their lines in the file, and returns the files that their
 * attributes may name. Only a shortcode can tell whether one does, so each is optional.
 */
export function placeShortcodes(
  tokens: Token[],
  lineOf: (lineIndex: number) => number | undefined,
): Reference[] {
  const references: Reference[] = []
  for (const token of rawTokens(tokens).keys()) {
    token.content = mapPlaceholders(token.content, (placeholder) => {
      const line = lineOf((placeholder.line ?? 1) - 1)
      for (const target of attributesOf(placeholder.written).values()) {
        if (!PATH.test(target) || !isInternal(target)) continue
        const isPicture = PICTURE.test(target) || target.endsWith('/')
        references.push({ target, line, isPicture, isOptional: true })
      }
      return { ...placeholder, line }
    })
  }
  return references
}
