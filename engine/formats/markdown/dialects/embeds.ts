import type { MarkdownIt } from 'markdown-it'

const EMBED = /^<(figure|iframe)[ >].*<\/\1>\s*$/

/**
 * A picture or player that fills a line ends with it, as the tags of Hugo and Jekyll do. Other HTML
 * takes in the Markdown below it, up to an empty line.
 */
export function embeds(markdown: MarkdownIt): void {
  markdown.block.ruler.before('html_block', 'embed', (state, start) => {
    const from = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0)
    const line = state.src[from] === '<' ? state.src.slice(from, state.eMarks[start]) : ''
    if (!EMBED.test(line) || /<!--|<\/?(pre|script|style|textarea)\b/i.test(line)) return false
    Object.assign(state.push('html_block', '', 0), {
      content: `${line}\n`,
      map: [start, start + 1],
    })
    state.line = start + 1
    return true
  })
}
