import type { Context } from '../context.js'

const ADDRESS_FILTER = /^(relative_url|absolute_url|url|prepend: *site\.(base)?url)$/
const HARMLESS_FILTER = /^(escape|strip|markdownify|smartify|uri_escape|safe)$/
const LITERAL = /^(?:"([^"]*)"|'([^']*)')$/
const VARIABLE = /^(page|site|include|layout|\$frontmatter)\./

/** Whether Jekyll or VitePress would fill in `{{ expression }}`. Other braces are the author's text. */
export function isOutput(expression: string, assigned: Map<string, unknown>): boolean {
  const [name = ''] = /^\w*/.exec(expression) ?? []
  return VARIABLE.test(expression) || assigned.has(name) || /^["'].*\| *\w/.test(expression)
}

/** The value of a text in quotes or of a variable, if its filters can do without being run. */
export function evaluate(
  expression: string,
  assigned: Map<string, string | undefined>,
  { readValue }: Context,
): string | undefined {
  const [name = '', ...filters] = expression.split('|').map((part) => part.trim())
  if (!filters.every((it) => ADDRESS_FILTER.test(it) || HARMLESS_FILTER.test(it))) return undefined
  const key = /^(?:(?:page|\$frontmatter)\.|(?=site\.))(.+)/.exec(name)?.[1]
  const value =
    LITERAL.exec(name)?.slice(1).join('') ?? (key ? readValue?.(key) : assigned.get(name))
  const isAddress = filters.some((it) => ADDRESS_FILTER.test(it))
  return isAddress ? value?.replace(/^(?![a-z]+:|\/)/, '/').replaceAll(' ', '%20') : value
}
