import { pageHooks } from '../../inline-template/page-hooks.js'
import { here, ThemeError } from '../../inline-template/theme-error.js'

const warn = (message: string): void => pageHooks.warnTheme(new ThemeError(message, here()))

const OPTIONS = new Map([
  ['blogname', "getOption('title')"],
  ['blogdescription', "getOption('description')"],
  ['siteurl', 'homeUrl()'],
  ['posts_per_page', "getOption('postsPerPage')"],
])

/** For a setting that the site does not have. */
export function warnOfOption(name: string): void {
  if (OPTIONS.has(name)) warn(`There is no setting "${name}". Write ${OPTIONS.get(name)}.`)
}

const TAXONOMIES = new Map([
  ['post_tag', 'tag'],
  ['tags', 'tag'],
  ['categories', 'category'],
])

export function warnOfTaxonomy(name: string, known: readonly string[]): void {
  const meant = TAXONOMIES.get(name)
  if (meant && !known.includes(name)) warn(`There is no taxonomy "${name}". Write '${meant}'.`)
}

/** Warns when `+` or `.join()` makes text of the object, which no hole could tell afterwards. */
export function neverText<Value extends object>(value: Value, what: 'post' | 'term'): Value {
  return Object.defineProperty(value, Symbol.toPrimitive, AS_TEXT[what])
}

const asText = (what: string, field: string): PropertyDescriptor => ({
  value() {
    warn(`A whole ${what} is used as text, and reads "[object Object]". Use its .${field}.`)
    return '[object Object]'
  },
})
const AS_TEXT = { post: asText('post', 'title'), term: asText('term', 'name') }
