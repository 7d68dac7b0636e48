import { escapeHtml } from '../common/escape.js'
import { type Content, joinContent, Markup } from '../inline-template/markup.js'
import { pageHooks } from '../inline-template/page-hooks.js'
import { inFile, ThemeError } from '../inline-template/theme-error.js'
import { type Context, context, maybeContext } from './context.js'
import { bodyClasses } from './document/body-class.js'
import { documentTitle } from './document/document-title.js'
import { headHtml, mergeHead } from './document/head.js'
import { templateCandidates } from './hierarchy.js'
import { applyFilters, runAction } from './hooks.js'
import { warnTheme, withWarnings } from './mistakes/warnings.js'
import { runFirst } from './parts.js'
import { expandShortcodes } from './shortcodes/expand.js'

/** All that a theme makes of one page. */
export interface ThemeOutput {
  content: Content
  head: string
  bodyClasses: string[]
  styles: string[]
  scripts: { head: string[]; footer: string[] }
}

pageHooks.warn = (message) => context().warn(message)
pageHooks.warnTheme = warnTheme
pageHooks.main = () => (maybeContext() ? joinContent(runAction('main')()) : '')

function runTemplate(candidates: string[]): Content {
  const content = Markup.contentOf(runFirst(candidates, {}, true))
  if (content !== undefined) return content
  throw new ThemeError(
    'The theme lacks this template, which serves every page that has no other. Create it, or ' +
      'correct parentTheme: in content/site.yml.',
    inFile('theme/index.ts'),
  )
}

/** Runs the hooks and the template of the current page. The head is last, so any part can add to it. */
export function runPage(): ThemeOutput {
  const page = context()
  return withWarnings(page, () => run(page))
}

function run(page: Context): ThemeOutput {
  runAction('enqueue_scripts')
  const candidates = applyFilters('template_hierarchy', templateCandidates(page.route))
  const header = runAction('header')
  const body = expandShortcodes(runTemplate([...new Set([...candidates, 'index'])]))
  const footer = runAction('footer')
  const title = `<title>${escapeHtml(applyFilters('document_title', documentTitle()))}</title>`
  const head = runAction('head')
  return {
    content: joinContent([
      ...header().map(expandShortcodes),
      body,
      ...footer().map(expandShortcodes),
    ]),
    head: mergeHead([title, page.manifestLink ?? '', ...head().map(headHtml), ...page.head]),
    bodyClasses: applyFilters('body_class', bodyClasses()),
    styles: page.styles.resolve().head,
    scripts: page.scripts.resolve(),
  }
}
