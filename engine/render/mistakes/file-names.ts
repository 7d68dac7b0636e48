import { hyphenate } from '@vue/shared'
import type { Source } from './source.js'

const OTHER_LANGUAGE = /\.(php|html|twig|njk|liquid|[jt]sx|[cm][jt]s)$/
/** Templates and parts that are found by name, and that a parent need not have. */
const TEMPLATES =
  'index functions front-page home single singular page archive category tag taxonomy author date search 404 thank-you header footer sidebar'
    .split(' ')
    .map((name) => `theme/${name}`)

const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, '')

interface Others {
  /** The names of the theme's files, as `ThemeFiles` has them. */
  names: Set<string>
  /** Those that are the user's. */
  ownNames: Set<string>
  sources: Source[]
}

/** Why a file of the user's is never used, when its name shows that it was meant to be. */
export function misnamed(
  name: string,
  isCode: boolean,
  { names, ownNames, sources }: Others,
): string | undefined {
  const base = name.slice(name.lastIndexOf('/') + 1)
  // The end of a path in quotes, as an import, a part or an enqueued file is named.
  const ends = ['', '.js', '.ts'].flatMap((ending) =>
    ['"', "'", '`'].map((quote) => base + ending + quote),
  )
  const isMentioned = (start: string): boolean =>
    sources.some(({ text }) => ends.some((end) => text.includes(start + end)))
  const known = [...TEMPLATES, ...names]

  if (!isCode) {
    const bare = name.replace(OTHER_LANGUAGE, '')
    if (bare === name || ownNames.has(bare) || isMentioned('/')) return undefined
    if (
      !known.includes(bare) &&
      !/^theme\/(single|page|archive|category|tag|taxonomy)-.*\.php$/.test(name)
    )
      return undefined
    return `Parboil does not run this file. Write it as ${bare}.ts or ${bare}.js.`
  }
  if (name.startsWith('components/')) {
    const tag = hyphenate(base).replaceAll('_', '-')
    if (
      tag === base ||
      name !== `components/${base}` ||
      ownNames.has(`components/${tag}`) ||
      isMentioned('/')
    )
      return undefined
    const uses = [tag, base].flatMap((it) => [`<${it}`, `is="${it}"`, `is='${it}'`])
    const isUsed =
      names.has(`components/${tag}`) ||
      sources.some(({ text }) => uses.some((it) => text.includes(it)))
    return isUsed
      ? `A component's file has the name of its tag, in lower case with hyphens. Rename this to ${tag}, with the same ending.`
      : undefined
  }
  const spelling = plain(name)
  const meant = known.find((it) => !ownNames.has(it) && plain(it) === spelling)
  if (!meant || TEMPLATES.includes(name) || ['/', "'", '"'].some(isMentioned)) return undefined
  return `Parboil looks for ${meant}, spelled just so. Rename this file, and keep its ending.`
}
