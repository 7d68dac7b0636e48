import type { MarkdownIt, StateBlock, StateCore } from 'markdown-it'
import container from 'markdown-it-container'
import { contextOf } from '../context.js'
import { type Callout, markCallout } from './callouts.js'

const NAMED = /^\{?\.?(?:callout-)?([\p{L}\w-]+)/u
/** Prettier joins a short container into one line. */
const ONE_LINE = /^:{3,} ?([a-z-]+) (.*[^:]):{3,}$/

/** Docusaurus's, VitePress's and Pandoc's `:::tip`, and the `/// tip` of MkDocs. */
export function containers(markdown: MarkdownIt): void {
  markdown.use(container, 'colons', {
    marker: ':',
    validate: (info: string) => /^ *[\p{L}\w{]/u.test(info) && !/:::\s*$/.test(info),
  })
  markdown.use(container, 'slashes', {
    marker: '/',
    validate: (info: string) => /^ [a-z]+ *(\||$)/.test(info),
  })
  markdown.block.ruler.after('fence', 'container_line', looseLine, { alt: ['paragraph', 'list'] })
  markdown.core.ruler.before('callouts', 'containers', markContainers)
}

function readInfo(info: string): Callout {
  const [name = '', kind = 'note'] = NAMED.exec(info) ?? []
  const braces = info.startsWith('{') ? 0 : info.endsWith('}') ? info.lastIndexOf('{') : -1
  const attributes = braces < 0 ? '' : info.slice(braces, info.indexOf('}', braces) + 1)
  const words = braces === 0 ? info.slice(attributes.length) : info.slice(name.length)
  const title =
    /\btitle=(["'])(.*?)\1/.exec(attributes)?.[2] ??
    words
      .replace(attributes, '')
      .trim()
      .replace(/^\[(.*)\]$|^"(.*)"$|^[|:] */, '$1$2')
  // Pandoc's `::: {.columns}` only lays its content out.
  const isLayout = /^\{(?!\.callout-|\w+\})/.test(info)
  const folds = kind === 'details' || /\bcollapse=["']?true/.test(attributes)
  return {
    kind,
    title: title || (isLayout ? '' : undefined),
    fold: folds ? (/\bopen\b/.test(attributes) ? 'open' : 'closed') : undefined,
  }
}

function markContainers(state: StateCore): void {
  let lines: string[] | undefined
  for (const token of state.tokens) {
    if (!/^container_(colons|slashes)_open$/.test(token.type)) continue
    const { markup, info, map } = token
    markCallout(token, readInfo(info.trim()))
    lines ??= state.src.split('\n')
    if (!map || lines[map[1]]?.includes(markup)) continue
    const message = `The box that starts here never ends. Add a line of ${markup} after its text.`
    contextOf(state).warn?.(map[0], message)
  }
}

/** A container on one line, or colons that close nothing. */
function looseLine(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const from = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0)
  if (!state.src.startsWith(':::', from)) return false
  const line = state.src.slice(from, state.eMarks[start]).trim()
  const [, kind, text = ''] = ONE_LINE.exec(line) ?? []
  if (!kind && !/^:{3,5}$/.test(line)) return false
  if (silent) return true
  state.line = start + 1
  if (!kind) return true
  const map: [number, number] = [start, start + 1]
  markCallout(Object.assign(state.push('container_open', 'div', 1), { map }), { kind })
  state.push('paragraph_open', 'p', 1)
  Object.assign(state.push('inline', '', 0), { content: text.trim(), children: [], map })
  state.push('paragraph_close', 'p', -1)
  state.push('container_close', 'div', -1)
  return true
}
