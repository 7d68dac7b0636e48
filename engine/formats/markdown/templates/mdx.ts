import { escapeHtml } from '../../../common/escape.js'
import { describe } from '../../../common/report.js'
import type { Context } from '../context.js'
import { ownLines, rewrite } from '../rewrite.js'
import { PICTURE } from '../targets.js'
import { type Arguments, embedFor, readArguments } from './embeds.js'

const braces = (depth: number): string =>
  String.raw`\{(?:[^{}]${depth > 0 ? `|${braces(depth - 1)}` : ''}){0,5000}\}`
const BRACES = braces(6)
const OPENING = [
  String.raw`^(?<imported>import\s(?:[\w$\s,{}*]{1,2000}\sfrom\s)?["'][^"'\n]+["'].*)`,
  String.raw`^(?<exported>export (?:(?:const|let|var|default|function|async|class) |[{*]))`,
  String.raw`<(?<closing>/)?(?<component>[A-Z][\w.]*|(?=>))(?<rest>(?:\s(?:[^<>"'{}]|"[^"]*"|'[^']*'|${BRACES}){0,2000})?)/?>`,
  String.raw`(?<==)(?<attribute>${BRACES})`,
  String.raw`(?<![\w{$^]|\}(?=\{\d))(?<expression>${BRACES})`,
  String.raw`\bclassName(?==)`,
].join('|')
const LITERAL =
  /^(?:"([^"]*)"|'([^']*)'|`([^`$]*)`|([\d.]+)|require\(["']([^"']*)["']\)(?:\.default)?)$/
const CODE = /^[\w$]+(?:\??\.[a-z]|\(|\s*(?:&&|\?))|^new |^\[.*\]\./is
const SWITCH = /\b(\w{1,40})["']? ?[:=] ?(true|false)\b/g
/** An export goes on over an empty line only where the next line is indented or closes it. */
const EXPORT_END = String.raw`\n(?=[ \t]*\n[^\s})\]]|#|import |export )`

/** The words that a component within a sentence plainly stands for, such as an ingredient. */
function wordsOf(name: string, given: Arguments): string {
  if (/icon|emoji/i.test(name)) return ''
  const isWord = (key: string) => /^(qty|quantity|amount|units?|name|text|label)$/.test(key)
  return [...given].flatMap(([key, value]) => (isWord(key) && value ? value : [])).join(' ')
}

/** MDX has no indented code, so what a component holds is often indented. */
export function withoutComponentIndents(text: string): string {
  const open: { own: number; inner?: number }[] = []
  let isFenced = false
  const lines = text.split('\n').map((line) => {
    const [indent, words] = [line.search(/\S/), line.trim()]
    if (indent < 0) return line
    if (!isFenced && /^(<\/[A-Z]|\/>$)/.test(words)) open.pop()
    const parent = open.at(-1)
    if (parent) parent.inner ??= indent
    const excess = open.reduce((sum, { own, inner = own }) => sum + Math.max(0, inner - own), 0)
    if (/^(```|~~~)/.test(words)) isFenced = !isFenced
    const opens = !isFenced && /^<[A-Z]/.test(words) && !/\/>|<\/[A-Z]/.test(words)
    if (opens && open.length < 20) open.push({ own: indent })
    return line.slice(Math.min(indent, excess))
  })
  return lines.join('\n')
}

/** MDX as Markdown. No code is run, and of a component only the text within it stays. */
export function withoutJsx(text: string, { warn, readValue, takeField }: Context): string {
  /** What the file imports and exports, with the address of each picture. */
  const names = new Map<string, string | undefined>()
  const said = new Set<string>()
  function say(line: number, message: string): string {
    if (!said.has(message)) warn?.(line, message)
    said.add(message)
    return ''
  }

  function valueOf(braced: string): string | undefined {
    const code = braced.slice(1, -1).trim()
    const key = /^(?:props\.)?front[mM]atter\.([\w.]+)$/.exec(code)?.[1]
    const literal = LITERAL.exec(code)?.slice(1).join('')
    return literal ?? (key ? readValue?.(key) : names.get(code.replace(/\.src$/, '')))
  }
  const quoted = (braced: string): string => `"${escapeHtml(valueOf(braced) ?? '')}"`

  function readImport(code: string): string {
    const [, name, path = ''] = /^import\s([\w$]+)\sfrom\s["'](.{1,300}?)["']/.exec(code) ?? []
    if (name)
      names.set(name, PICTURE.test(path) ? path.replace(/^(@site\/static|[@~])/, '') : undefined)
    return ''
  }

  function readExport(code: string, line: number): string {
    const name = /^export \w+ ([\w$]+)/.exec(code)?.[1] ?? 'default'
    names.set(name, undefined)
    // Next.js keeps a post's front matter in an export, and a draft there must stay one.
    const switches = /^(meta(data)?|frontmatter|draft)$/i.test(name) ? code.matchAll(SWITCH) : []
    for (const [, key = '', value = ''] of switches) takeField?.(key, value, line)
    return say(
      line,
      `The code ${describe(code.split('\n')[0])} is not run, and is left out. Move any facts in it to the front matter.`,
    )
  }

  function readComponent(name: string, rest: string, line: number, isInline: boolean): string {
    const given = readArguments(rest.replace(new RegExp(BRACES, 'g'), quoted))
    const picture = /^(Image|Picture|Figure|Img)$/.test(name) && embedFor(name, given)
    const message = `The component <${name}> is not run, and only the text within it is shown. Write what it stood for in Markdown.`
    return picture || say(line, message) + (isInline ? wordsOf(name, given) : '')
  }

  return rewrite(text, OPENING, (match, find, line) => {
    const {
      imported,
      exported,
      closing,
      component,
      rest = '',
      attribute,
      expression,
    } = match.groups ?? {}
    const after = match.index + match[0].length
    const replaced = (made: string) => ({ end: after, text: made })
    if (imported) return replaced(readImport(imported))
    if (exported) {
      const end = find(EXPORT_END, after)?.index ?? text.length
      return { end, text: readExport(text.slice(match.index, end), line) }
    }
    if (component !== undefined) {
      const isInline =
        rest.length > 0 && match[0].endsWith('/>') && !ownLines(text, match.index, after)
      return replaced(component && !closing ? readComponent(component, rest, line, isInline) : '')
    }
    if (attribute) return replaced(quoted(attribute))
    if (!expression) return replaced('class')
    const [value, code] = [valueOf(expression), expression.slice(1, -1).trim()]
    if (value !== undefined) return replaced(value)
    if (/^\/[/*]/.test(code)) return replaced('')
    if (!CODE.test(code) && !names.has(/^[\w$]*/.exec(code)?.[0] ?? '')) return null
    return replaced(
      say(
        line,
        `The code ${describe(expression)} is not run, and is left out. Write its result in its place.`,
      ),
    )
  })
}
