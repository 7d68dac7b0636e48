import type { MarkdownIt, StateInline } from 'markdown-it'
import { describe } from '../../../common/report.js'
import { pushWarning } from '../context.js'
import { TAG_MARK, texAsText } from './tex.js'

const BODY = String.raw`((?:[^$\\\x60]|\\[^]){1,1000}?)`
const DOLLARS = new RegExp(String.raw`\$\$${BODY}\$\$|\$\x60${BODY}\x60\$|\$${BODY}\$(?!\d)`, 'y')
const BRACKETS = new RegExp(String.raw`\\\(${BODY}\\\)|\\\[${BODY}\\\]`, 'y')
const COMMAND = /(?<!\\)\\(?:[a-zA-Z]{2}|[,;%])/
const SCRIPT = /[\w)][\^_][{\d]/
/** An amount, a letter, or a sum such as `2 + 2 = 4`. */
const ARITHMETIC =
  /^(?:\d[\d.,/-]* ?[a-z°][a-zLCF]{0,3}|(?!.*\p{L}{2})(?=[\w(<>~-])[\w\s.,+\-*/=()<>^~:]*[\w)])$/u
const TAGS = new RegExp(`${TAG_MARK}(/?su[bp])>`)

/** Simple TeX between dollars, or between `\(` and `\)`, as ordinary text. */
export function math(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('escape', 'tex_brackets', (state, silent) =>
    state.src[state.pos] === '\\' ? read(BRACKETS, state, silent) : false,
  )
  // Last, so that a theme's own plugin for maths comes first.
  markdown.inline.ruler.push('tex_dollars', (state, silent) =>
    state.src[state.pos] === '$' ? read(DOLLARS, state, silent) : false,
  )
  markdown.core.ruler.before('inline', 'tex_blocks', (state) => {
    const isMath = ({ type, info }: { type: string; info: string }) =>
      type === 'fence' && info.trim() === 'math'
    if (!state.tokens.some(isMath)) return
    state.tokens = state.tokens.flatMap((token) => {
      if (!isMath(token) || texAsText(token.content) === null) return token
      const { map, level } = token
      const content = `$\`${token.content.trim()}\`$`
      return [
        Object.assign(new state.Token('paragraph_open', 'p', 1), { map, level, block: true }),
        Object.assign(new state.Token('inline', '', 0), { map, content, children: [] }),
        Object.assign(new state.Token('paragraph_close', 'p', -1), { level, block: true }),
      ]
    })
  })
}

/** "$5 to $10", "5$/10$" and "$$ to $$$" are money. */
function isMath(whole: string, tex: string, before: string, after: string): boolean {
  if (/<!--|\]\(|:\/\//.test(tex)) return false
  // Programs that write Markdown escape brackets and per cent signs.
  if (whole.startsWith('\\')) return COMMAND.test(tex.replaceAll('\\%', ''))
  if (whole.startsWith('$`')) return true
  if (whole.startsWith('$$')) {
    return COMMAND.test(tex) || /[=^]/.test(tex) || ARITHMETIC.test(tex.trim())
  }
  const isTight = tex === tex.trim()
  if (COMMAND.test(tex)) return isTight || /^\s/.test(tex)
  if (!isTight) return false
  if (SCRIPT.test(tex)) return !/\w/.test(after) || /[\d}]$/.test(tex)
  return ARITHMETIC.test(tex) && !/[\w$]/.test(before) && after !== '$'
}

function read(pattern: RegExp, state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  pattern.lastIndex = pos
  const [whole, ...bodies] = pattern.exec(src) ?? []
  const tex = bodies.find(Boolean)
  const end = pattern.lastIndex
  if (!whole || !tex || end > state.posMax) return false
  if (!isMath(whole, tex, src.charAt(pos - 1), src.charAt(end))) return false
  if (!silent) push(state, whole, texAsText(tex))
  state.pos = end
  return true
}

function push(state: StateInline, typed: string, text: string | null): void {
  if (text === null) {
    const warning = `The formula ${describe(typed)} cannot be read, so it shows as typed. Write it in plain signs, like 2 × ½.`
    return pushWarning(state, typed, warning)
  }
  // A 2 before 5/16 must not become 25/16.
  if (/\d$/.test(state.pending.slice(-1)) && /^\d+\//.test(text)) state.pending += ' '
  for (const [at, piece] of text.split(TAGS).entries()) {
    const tag = piece.replace('/', '')
    if (at % 2 === 0) state.pending += piece
    else if (tag === piece) state.push(`${tag}_open`, tag, 1)
    else state.push(`${tag}_close`, tag, -1)
  }
}
