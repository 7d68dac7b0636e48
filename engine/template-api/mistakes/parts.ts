import { nearMiss } from '../../common/near-miss.js'
import { holeFault } from '../../inline-template/mistakes/holes.js'
import { JOINED } from '../../inline-template/mistakes/stringified.js'
import { here, inFile, ThemeError } from '../../inline-template/theme-error.js'
import { context } from '../context.js'
import { warnTheme } from './warnings.js'

const NO_RETURN =
  'The markup is not returned, so it is missing from the page. Write return html`...`.'
const PLAIN_STRING = 'This returns tags in a plain string. Put html before the backtick.'
const NO_MARKUP = 'A part must return markup, as in export default () => html`...`.'

/** html`...` as a statement of its own, as the bundler writes one. */
const DROPS_MARKUP = /[{;]\n *[\w$]+\.html`/

/** A part may well have nothing to show. A template that returns nothing makes a blank page. */
export function checkPartResult(
  result: unknown,
  render: object,
  file: string,
  isTemplate: boolean,
): void {
  const fault = holeFault(result)
  const warn = (message: string): void => warnTheme(new ThemeError(message, inFile(file)))
  if (typeof result === 'string' && /^\s*<\w/.test(result) && result.trimEnd().endsWith('>'))
    throw new ThemeError(fault ?? PLAIN_STRING, inFile(file))
  if (fault) warn(fault === JOINED ? fault : NO_MARKUP)
  if (result === undefined && (isTemplate || DROPS_MARKUP.test(String(render)))) warn(NO_RETURN)
}

/** A file's path as a part's name. */
const asName = (path: string): string =>
  path.replace(/^(\.{0,2}\/)*(theme\/)?/, '').replace(/\.(php|html|vue|[jt]s)$/, '')

export function missingPart(slug: string, candidates: string[]): ThemeError {
  const names = [...context().theme.parts.keys()]
  const name = asName(String(slug))
  const start = `There is no template part "${slug}".`
  if (name !== slug) {
    const create = names.includes(name) ? '' : `, and create theme/${name}.ts`
    return new ThemeError(
      `${start} Name it from inside theme/ and without an ending, as in getTemplatePart('${name}')${create}.`,
    )
  }
  const meant = nearMiss(name, names) ?? names.find((it) => it.endsWith(`/${name}`))
  const files = candidates.map((candidate) => `theme/${candidate}.ts`).join(' or ')
  const fix = meant ? `Did you mean "${meant}"? If not, create` : 'Correct the name, or create'
  return new ThemeError(`${start} ${fix} ${files}.`)
}

/** `getHeader('shop.php')` would fall back to header.ts without a word. */
export function warnOfPartName(slug: string, name: string): void {
  const { parts } = context().theme
  const bare = asName(name)
  if (bare === name || parts.has(`${slug}-${name}`) || !parts.has(`${slug}-${bare}`)) return
  warnTheme(
    new ThemeError(`A part's name has no ending. Write '${bare}' in place of '${name}'.`, here()),
  )
}
