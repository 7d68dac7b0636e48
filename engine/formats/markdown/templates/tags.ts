import { describe } from '../../../common/report.js'
import type { Context } from '../context.js'
import { type Find, ownLines, type Replacement, rewrite } from '../rewrite.js'
import { type Arguments, embedFor, firstOf, readArguments } from './embeds.js'
import { evaluate, isOutput } from './variables.js'

const INSIDE = String.raw`(?:(?!\{\{[<%]|\{%)[^]){0,2000}?`
const OPENING = [
  String.raw`\{\{[<%]/\*(?<escaped>${INSIDE})\*/[>%]\}\}`,
  String.raw`\{\{[<%]\s{0,9}(?<hugo>/? ?[a-zA-Z][\w./-]{0,80})(?<hugoRest>${INSIDE})[>%]\}\}`,
  String.raw`\{%-?\s{0,9}(?<liquid>[a-z]\w{0,80})(?<liquidRest>${INSIDE})-?%\}`,
  String.raw`(?<root>(?:\{\{-? *site\.(?:base|github\.)?url *-?\}\})+/?)`,
  String.raw`\{\{-?(?<output>[^{}\n]{1,500}?)-?\}\}`,
  // Obsidian's Templater, and MkDocs's snippets.
  String.raw`<%(?:\*|[-_+]? *(?:await )?tp\.)(?:(?!<%)[^]){0,5000}?%>|^--8<-- .+`,
].join('|')

const IN_ADDRESS = /(?:\]\( *<?|\]: *|=["']?|\}\}\/?)$/
const LINK = /^(ref|relref|link|post_url)$/
const BOX =
  /^(details|expand|collapse|spoiler|notice|hint|admonition|alert|callout|note|tip|info|warning)$/
/** These only end or divide another tag, and one warning is enough for both. */
const SEQUEL = /^(\/.*|end\w+|else|elsif|when)$/

const closerOf = (name: string): string =>
  String.raw`\{\{[<%]\s*/ ?${name}\s*[>%]\}\}|\{%-?\s*end${name}\s*-?%\}`

const endOf = (match: RegExpExecArray): number => match.index + match[0].length

function asCode(code: string, language: string, isBlock: boolean): string {
  const runs = code.match(/`+/g) ?? []
  const fence = '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3))
  const text = code.replace(/\{%-? *(?:end)?raw *-?%\}/g, '')
  return isBlock ? fence + language + text + fence : `${fence} ${text.trim()} ${fence}`
}

function boxOf(name: string, given: Arguments): { kind: string; title: string } {
  const folds = /^(details|expand|collapse|spoiler)$/.test(name)
  const stated = firstOf(given, 'type', 'style', 'color', '0') ?? ''
  const isKind = !folds && /^[a-z]+$/.test(stated)
  const title = firstOf(given, 'title', 'summary', isKind ? '1' : '0') ?? ''
  const own = /^(tip|info|warning)$/.test(name) ? name : 'note'
  return { kind: folds ? 'details' : isKind ? stated : own, title }
}

/**
 * Markdown with the tags of Hugo and Jekyll turned into Markdown or HTML. Nothing is run: a tag that
 * needs its own program stays as typed, with a warning.
 */
export function renderTags(text: string, context: Context): string {
  const assigned = new Map<string, string | undefined>()
  /** What closes each pair that is open, by the position of its closing tag. */
  const closers = new Map<number, string>()
  let rawUntil = 0
  let hasWarned = false

  const isAlone = (tag: RegExpExecArray) => ownLines(text, tag.index, endOf(tag)) !== null
  const isInAddress = ({ index }: RegExpExecArray) =>
    IN_ADDRESS.test(text.slice(Math.max(0, index - 9), index))

  function box(name: string, given: Arguments, tag: RegExpExecArray, closer: RegExpExecArray) {
    const { kind, title } = boxOf(name, given)
    // An outer box needs more colons than those inside it.
    const colons = ':'.repeat(Math.max(4, 9 - closers.size))
    const isBlock = isAlone(tag) && isAlone(closer)
    const isLine =
      ownLines(text, tag.index, endOf(closer)) &&
      !text.slice(tag.index, closer.index).includes('\n')
    closers.set(closer.index, isBlock ? colons : isLine ? ` ${colons}` : '')
    if (isBlock) return `${colons} ${kind} ${title}${given.get('open') === 'true' ? ' {open}' : ''}`
    return (isLine ? `${colons} ${kind} ` : '') + (title && `**${title}** `)
  }

  /** Undefined for a tag that cannot be rendered. */
  function render(name: string, rest: string, tag: RegExpExecArray, find: Find) {
    const given = readArguments(rest)
    const first = given.get('0') ?? given.get('path') ?? ''
    const isPaired = /^(raw|rawhtml|highlight)$/.test(name) || BOX.test(name)
    const closer = isPaired ? find(closerOf(name), endOf(tag)) : null
    if (closer && name.startsWith('raw')) {
      if (name === 'raw') rawUntil = closer.index
      closers.set(closer.index, '')
      return ''
    }
    if (closer && name === 'highlight') {
      const code = text.slice(endOf(tag), closer.index)
      const language = /^[\w+#-]*/.exec(first)?.[0] ?? ''
      return { end: endOf(closer), text: asCode(code, language, isAlone(tag) && isAlone(closer)) }
    }
    if (closer) return box(name, given, tag, closer)
    const closing = closers.get(tag.index)
    if (closers.delete(tag.index)) return closing
    if (LINK.test(name)) return isInAddress(tag) ? tag[0] : first ? `[[${first}]]` : undefined
    if (name === 'param') return context.readValue?.(first) ?? context.readValue?.(`site.${first}`)
    if (/^(assign|capture|for)$/.test(name)) {
      const [, variable = '', expression = ''] = /^\s*(\w*)(?: *=(.*))?/.exec(rest) ?? []
      const value = evaluate(expression, assigned, context)
      if (variable) assigned.set(variable, value && value.length <= 200 ? value : undefined)
      return value === undefined ? undefined : ''
    }
    if (name !== 'include') return embedFor(name, given)
    const file = /([\w-]+)(?:\.\w+)?$/.exec(first.slice(0, 200))?.[1] ?? ''
    return embedFor(file, readArguments(rest.replace(/^\s*\S+/, '')))
  }

  function replace(tag: RegExpExecArray, find: Find): Replacement | string | undefined {
    const { escaped, hugo, hugoRest, liquid, liquidRest, root, output } = tag.groups ?? {}
    if (escaped !== undefined) return tag[0].replace(/\/\*([^]*)\*\//, '$1').replace('<', '\\<')
    if (root) {
      const next = text.slice(endOf(tag), endOf(tag) + 2)
      if (next === '{%' || (next === '{{' && !root.endsWith('/'))) return ''
      if (isInAddress(tag)) return '/'
      const url = context.readValue?.('site.url')?.replace(/\/$/, '')
      return url ? url + (root.endsWith('/') ? '/' : '') : undefined
    }
    if (output !== undefined) {
      const expression = output.trim()
      return isOutput(expression, assigned) ? evaluate(expression, assigned, context) : tag[0]
    }
    const name = (hugo ?? liquid)?.replace(' ', '')
    return name && render(name, (hugoRest ?? liquidRest ?? '').replace(/\s\/\s*$/, ''), tag, find)
  }

  return rewrite(text, OPENING, (tag, find, line) => {
    if (tag.index < rawUntil) return null
    const made = replace(tag, find)
    if (typeof made === 'object') return made
    if (made !== undefined) return { end: endOf(tag), text: made }
    if (!hasWarned || !SEQUEL.test(tag.groups?.hugo ?? tag.groups?.liquid ?? '')) {
      context.warn?.(
        line,
        `The tag ${describe(tag[0].replace(/\s+/g, ' '))} needs the program that it was written for, so it shows as typed. ` +
          'Write what it stood for in its place, or put a backslash before it if it is meant to show.',
      )
    }
    hasWarned = true
    // Markdown would take {{<card>}} for HTML.
    return { end: endOf(tag), text: tag[0].replace(/^\{\{</, '{{&lt;') }
  })
}
