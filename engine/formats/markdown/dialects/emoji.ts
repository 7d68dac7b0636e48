import type { MarkdownIt } from 'markdown-it'
import EMOJI from 'markdown-it-emoji/lib/data/full.mjs'
import { pushWarning } from '../context.js'

/** The plugin's own rule would also find a name in `a:b:c` and `1:100:2`. */
const NAMED = /(?<![\p{L}\p{N}/]):([a-z][\w-]{0,60}|[+-]1):(?![\p{L}\p{N}])/uy
const ICON = /^(material|fontawesome|octicons|simple)-/

/** GitHub's `:egg:`. The icons of MkDocs, such as `:material-clock:`, only decorate, and go. */
export function emoji(markdown: MarkdownIt): void {
  markdown.inline.ruler.push('emoji_name', (state, silent) => {
    if (state.src[state.pos] !== ':') return false
    NAMED.lastIndex = state.pos
    const [whole, name = ''] = NAMED.exec(state.src) ?? []
    const sign = Object.hasOwn(EMOJI, name) ? EMOJI[name] : ICON.test(name) ? '' : undefined
    const isName = sign !== undefined || name.includes('_')
    if (!whole || !isName || NAMED.lastIndex > state.posMax) return false
    state.pos += whole.length
    if (silent) return true
    const warning = `The emoji ${whole} is not known, so it shows as typed. Put the sign itself in its place.`
    if (sign === undefined) pushWarning(state, whole, warning)
    else state.pending += sign
    return true
  })
}
