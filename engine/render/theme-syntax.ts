import type { ServerBundle } from '../bundler/server-bundle.js'
import { shortHash } from '../common/hash.js'
import { SiteError } from '../common/problems.js'
import { createParser, type Parser, withParser } from '../formats/markdown/markdown.js'
import { shortcodeSyntax } from '../formats/shortcodes/plugin.js'
import { ThemeError } from '../inline-template/theme-error.js'
import { PLAIN_SYNTAX, type Syntax } from '../site/source/syntax.js'
import { addedPages } from '../template-api/add-page.js'
import { seenIn } from '../template-api/dependencies.js'
import { shortcodesOf } from '../template-api/shortcodes/add-shortcode.js'
import { sidebarsOf } from '../template-api/tags/widgets.js'
import type { Theme } from '../template-api/theme.js'
import { themeLoader } from './load-theme.js'
import { themeProblem } from './mistakes/theme-problem.js'

const HOOK = 'markdown_it'
const FUNCTIONS = 'theme/functions.ts'

/** What any thread needs to make a theme's `Syntax`. */
export interface SyntaxSource {
  key: string
  theme: NonNullable<Syntax['theme']>
  /** Only if the theme has Markdown plugins. */
  server?: ServerBundle
}

function parserOf({ shortcodes }: SyntaxSource['theme'], theme?: Theme): Parser {
  const parser = createParser()
  if (shortcodes.size > 0) shortcodeSyntax(parser, shortcodes)
  for (const callback of theme?.hooks.callbacks(HOOK) ?? []) {
    if (Reflect.apply(callback, undefined, [parser]) instanceof Promise) {
      throw new ThemeError(
        `A callback of "${HOOK}" is async, which hooks cannot be. Remove "async".`,
      )
    }
  }
  return parser
}

/** Runs functions.ts to learn what it adds. Throws a `SiteError` if that, or a plugin, fails. */
export function readSyntax(server: ServerBundle): SyntaxSource {
  const loaded = themeLoader(server)(new Set())
  const shortcodes = new Map([...shortcodesOf(loaded.hooks)].map(([name, it]) => [name, it.bare]))
  const theme = { shortcodes, sidebars: sidebarsOf(loaded.hooks), pages: addedPages(loaded.hooks) }
  const names = JSON.stringify([...shortcodes].sort())
  if ([...loaded.hooks.callbacks(HOOK)].length === 0) return { key: names, theme }
  try {
    parserOf(theme, loaded)
  } catch (error) {
    throw new SiteError([themeProblem(error, loaded.locate, FUNCTIONS)])
  }
  // The bundle holds the plugins and all that they import.
  return { key: names + shortHash(server.code + server.map), theme, server }
}

/** Without a source, as when the theme has a mistake, Markdown has only its built-in syntax. */
export function syntaxOf(source: SyntaxSource | undefined): Syntax {
  if (!source) return PLAIN_SYNTAX
  const { key, theme, server } = source
  if (!server) {
    const parser = parserOf(theme)
    return { ...PLAIN_SYNTAX, key, theme, apply: (read) => ({ value: withParser(parser, read) }) }
  }
  const load = themeLoader(server)
  return {
    key,
    theme,
    // Each file gets plugins of its own, so what one keeps cannot depend on the order of files.
    apply(read, onFailure) {
      const used = new Set<string>()
      const loaded = load(used)
      let value
      try {
        value = withParser(parserOf(theme, loaded), read)
      } catch (error) {
        const { file, line, message } = themeProblem(error, loaded.locate, FUNCTIONS)
        const place = line ? `${file}:${line}` : file
        value = onFailure(`A Markdown plugin failed on this file, at ${place}: ${message}`)
      }
      const dependencies = [...used]
      return { value, reads: { dependencies, seen: seenIn(dependencies) } }
    },
    isCurrent: ({ dependencies, seen }) => seenIn(dependencies) === seen,
  }
}
