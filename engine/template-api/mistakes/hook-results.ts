import { Markup } from '../../inline-template/markup.js'
import { forgetStrings } from '../../inline-template/mistakes/stringified.js'
import { pageHooks } from '../../inline-template/page-hooks.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import type { Filters } from '../hook-types.js'

const TAG = /<\/[a-z]|<(img|br|hr|meta|link|input)\b/i

const isText = (value: unknown): value is string => typeof value === 'string'
const isList = (value: unknown): boolean => Array.isArray(value)
const isPromise = (value: unknown): boolean => value instanceof Promise
const isTags = (value: unknown): boolean => isText(value) && TAG.test(value)
const isPrintable = (value: unknown): boolean =>
  typeof value !== 'object' || value === null || value instanceof Markup || isList(value)

interface Rule {
  accepts(value: unknown, before: unknown): boolean
  fix: string
  /** Whether no page can be made from this wrong value. */
  isFatal?(value: unknown): boolean
}

const LIST = { accepts: isList, fix: "a list of names, as in (names) => [...names, 'mine']" }
const TEXT = {
  isFatal: isPromise,
  accepts: (value: unknown, before: unknown) =>
    isPrintable(value) && (!isTags(value) || (isText(before) && before.includes('<'))),
  fix: 'text without tags, which would show as typed',
}
const RULES: Record<keyof Filters, Rule> = {
  template_hierarchy: { ...LIST, accepts: (value) => isList(value) || value instanceof Set },
  body_class: { ...LIST, isFatal: () => true },
  document_title: { accepts: (value) => isText(value) || typeof value === 'number', fix: 'text' },
  the_title: TEXT,
  get_the_excerpt: TEXT,
  the_content: {
    isFatal: isPromise,
    accepts: (value, before) => isPrintable(value) && (!isTags(value) || isTags(before)),
    fix: 'markup, as in (content) => html`${content}<p>More</p>`. In a string, tags show as text',
  },
  json_ld: {
    accepts: (value) => !isPromise(value),
    fix: 'an object',
  },
}
const rules = new Map(Object.entries(RULES))

/** Blames the line that added the callback, and not the one that happened to run it. */
const mistake = (message: string, added: Error): ThemeError =>
  new ThemeError(message, { stack: added.stack ?? '', line: 1 })

const isAsync = (name: string): string =>
  `A callback of "${name}" is async, which hooks cannot be. Remove "async".`

export function checkActionResult(name: string, result: unknown, added: Error): void {
  if (result instanceof Promise) throw mistake(isAsync(name), added)
  const warn = (message: string): void => pageHooks.warnTheme(mistake(message, added))
  for (const item of [result].flat()) {
    if (isTags(item)) {
      warn(
        `A callback of "${name}" returns a string, and only markup is printed. Return html\`...\`, with no .join().`,
      )
    }
    const content = Markup.contentOf(item)
    if (!content) continue
    if (name === 'enqueue_scripts')
      warn(`"${name}" prints nothing. Return this markup from the action "head" or "footer".`)
    if (name === 'head' && !isText(content))
      throw mistake(
        'The head takes html`...` with no Vue syntax, since it is outside the app.',
        added,
      )
  }
}

export function checkFilterResult(
  name: string,
  before: unknown,
  value: unknown,
  added: Error,
): void {
  if (value === undefined && before !== undefined) {
    throw mistake(
      `A filter on "${name}" returned nothing. It must return the value: add "return".`,
      added,
    )
  }
  const rule = rules.get(name)
  if (!rule || rule.accepts(value, before) || value === before) return
  const fault = mistake(
    isPromise(value) ? isAsync(name) : `A filter on "${name}" must return ${rule.fix}.`,
    added,
  )
  if (rule.isFatal?.(value)) throw fault
  pageHooks.warnTheme(fault)
  // Or the hole that prints it would be blamed as well.
  forgetStrings()
}
