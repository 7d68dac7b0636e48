import { isBooleanAttr } from '@vue/shared'
import { escapeHtml } from '../../common/escape.js'
import { isScriptUrl } from '../../formats/html/script-url.js'
import { type Content, joinContent, Markup } from '../markup.js'
import { pageHooks } from '../page-hooks.js'
import { ThemeError } from '../theme-error.js'
import type { Parts } from './placeholders.js'

const URL_ATTRIBUTE = /^(href|src|action|formaction|poster|data|cite|ping|xlink:href|to|from)$/i
const SPELLS_BOOLEANS = /^(aria-|draggable$|spellcheck$|contenteditable$)/

/** Deeper than this, data most likely holds itself. */
const MAX_DEPTH = 100

function textOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === null || value === undefined || typeof value === 'boolean') return ''
  if (Array.isArray(value)) return value.map(textOf).join('')
  if (Markup.contentOf(value) !== undefined) {
    throw new ThemeError('Markup cannot go where only text can. Pass a string here.')
  }
  if (value instanceof Promise) {
    throw new ThemeError('A hole was given a promise. Parts cannot be async: remove "async".')
  }
  if (typeof value === 'function') {
    throw new ThemeError('A hole was given a function. Call it: add () after its name.')
  }
  // An object from front matter has no text of its own, and may even shadow toString.
  return isPlainObject(value) ? JSON.stringify(value) : String(value)
}

function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

/** The value of a hole between tags. */
export function contentOf(value: unknown): Content {
  if (typeof value === 'string') return escapeHtml(value)
  if (value === null || value === undefined || value === false) return ''
  if (Array.isArray(value)) return joinContent(value.map(contentOf))
  return Markup.contentOf(value) ?? escapeHtml(textOf(value))
}

export function joinText(parts: Parts, values: unknown[]): string {
  let text = ''
  for (const part of parts) text += typeof part === 'string' ? part : textOf(values[part])
  return text
}

/** Replaces a URL that would run a script. */
export function safeUrl(attribute: string, url: string): string {
  if (!url.includes(':') || !URL_ATTRIBUTE.test(attribute)) return url
  if (!isScriptUrl(url)) return url
  pageHooks.warn(`The address "${url}" would run a script, so it is left out. Use https://.`)
  return 'about:invalid'
}

/** The text of an attribute with holes, or null when it is to be left out. */
export function attributeValue(name: string, parts: Parts, values: unknown[]): string | null {
  const [only] = parts
  if (parts.length === 1 && typeof only === 'number') {
    const value = values[only]
    if (value === null || value === undefined) return null
    if (typeof value === 'boolean') {
      if (SPELLS_BOOLEANS.test(name)) return String(value)
      return value ? '' : null
    }
    if (value === 0 && isBooleanAttr(name)) return null
  }
  return safeUrl(name, joinText(parts, values))
}

function checkData(value: unknown, depth = 0): void {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return
  if (value === null || value === undefined || value instanceof Date) return
  if (depth < MAX_DEPTH && (Array.isArray(value) || isPlainObject(value))) {
    for (const item of Object.values(value)) checkData(item, depth + 1)
    return
  }
  throw new ThemeError(
    'Only text, numbers, booleans, arrays and plain objects can be passed to Vue. ' +
      'Put markup between tags, and functions in the component.',
  )
}

/** A value as the browser will get it. The prerender reads the same, so both render alike. */
export function jsonOf(value: unknown): string {
  if (value === null || typeof value === 'boolean') return String(value)
  checkData(value)
  return JSON.stringify(value ?? null)
}
