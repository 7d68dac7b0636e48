import type { MarkdownIt } from 'markdown-it'
import { reportWarnings } from '../context.js'
import { admonitions } from './admonitions.js'
import { callouts } from './callouts.js'
import { containers } from './containers.js'
import { dataview } from './dataview.js'
import { embeds } from './embeds.js'
import { emoji } from './emoji.js'
import { footnotes } from './footnotes.js'
import { marks } from './marks.js'
import { math } from './math.js'

/** What other programs add to Markdown. docs/authors/markdown.md describes each. */
export function dialects(markdown: MarkdownIt): void {
  const plugins = [
    footnotes,
    callouts,
    containers,
    admonitions,
    math,
    dataview,
    marks,
    emoji,
    embeds,
  ]
  for (const plugin of plugins) markdown.use(plugin)
  markdown.core.ruler.before('text_join', 'warnings', reportWarnings)
}
