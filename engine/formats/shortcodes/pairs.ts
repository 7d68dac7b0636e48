import type { Token } from 'markdown-it'
import { openingTag } from './placeholder.js'
import { attributesOf, type Tag } from './syntax.js'

/** The inline tokens of one paragraph, heading, cell or block of raw HTML. */
export interface Run {
  token: Token
  pieces: Token[]
  /** Counted from 0. */
  line: number
  /** What it is a paragraph of, if it is one. */
  paragraphIn: object | null
}

export interface Found {
  tag: Tag
  /** In the text of its run. */
  offset: number
}

interface Place {
  tag: Tag
  run: Run
  piece: Token
  before: Token | undefined
  after: Token | undefined
  line: number
  partner?: Place
}

const VERBATIM =
  /^<(\/?)(code|pre|kbd|samp|script|style|textarea|select|iframe|noscript|template|svg|math)[\s>]/i

/** The tags that are not in code, in order. */
function placesIn(run: Run, found: WeakMap<Token, Found>): Place[] {
  const { pieces, token } = run
  let line = run.line + 1
  let next = token.content.indexOf('\n')
  let verbatim: string | undefined
  return pieces.flatMap((piece, at) => {
    const [, slash, name] = (piece.type === 'html_inline' && VERBATIM.exec(piece.content)) || []
    if (!slash && !piece.content.endsWith('/>')) verbatim ??= name?.toLowerCase()
    else if (name?.toLowerCase() === verbatim) verbatim = undefined
    const { tag, offset = 0 } = found.get(piece) ?? {}
    if (!tag || verbatim) return []
    for (; next !== -1 && next < offset; line++) next = token.content.indexOf('\n', next + 1)
    return { tag, run, piece, before: pieces[at - 1], after: pieces[at + 1], line }
  })
}

/** If the tags stand within one more pair of brackets, takes that away. */
function unescape({ before }: Place, { after }: Place): boolean {
  if (before?.type !== 'text' || !before.content.endsWith('[')) return false
  if (after?.type !== 'text' || !after.content.startsWith(']')) return false
  before.content = before.content.slice(0, -1)
  after.content = after.content.slice(1)
  return true
}

/** Only whole paragraphs side by side can be enclosed, or the HTML would not balance. */
const canEnclose = (open: Place, close: Place): boolean =>
  open.run === close.run ||
  (open.run.paragraphIn !== null &&
    open.run.paragraphIn === close.run.paragraphIn &&
    open.piece.level + close.piece.level === 0)

/** An end tag belongs to the nearest open tag of its name. Those between the two enclose nothing. */
function pair(places: Place[]): void {
  const open: Place[] = []
  const byName = new Map<string, Place[]>()
  for (const place of places) {
    const { name, kind } = place.tag
    const namesakes = byName.get(name) ?? []
    byName.set(name, namesakes)
    if (kind === 'open') for (const list of [open, namesakes]) list.push(place)
    const opener = kind === 'close' ? namesakes.at(-1) : undefined
    if (!opener || !canEnclose(opener, place)) continue
    for (const ended of open.splice(open.lastIndexOf(opener))) byName.get(ended.tag.name)?.pop()
    opener.partner = place
    place.partner = opener
  }
}

/**
 * Turns tags into the HTML of their placeholders. Those around several paragraphs become
 * `html_block` tokens, which `splitParagraphs` then moves out.
 */
export function pairTags(
  runs: Run[],
  found: WeakMap<Token, Found>,
  bare: ReadonlyMap<string, string>,
): void {
  const places = runs.flatMap((run) => placesIn(run, found)).filter((it) => !unescape(it, it))
  pair(places)
  let escapedUntil: Place | undefined
  for (const place of places) {
    const { tag, piece, partner, line, run, after } = place
    if (!escapedUntil && partner && tag.kind === 'open' && unescape(place, partner)) {
      escapedUntil = partner
    }
    if (escapedUntil) {
      if (escapedUntil === place) escapedUntil = undefined
      continue
    }
    const isBlock = partner !== undefined && partner.run !== run
    const element = isBlock ? 'div' : 'span'
    piece.type = isBlock ? 'html_block' : 'html_inline'
    if (partner && tag.kind === 'close') {
      piece.content = `</${element}>`
      continue
    }
    const isEmpty =
      after === partner?.piece || (after === partner?.before && !after?.content.trim())
    const hasContent = partner !== undefined && (isBlock || !isEmpty)
    const isBare = !hasContent && !attributesOf(tag.written).has('0')
    const written = isBare ? `${bare.get(tag.name) ?? ''} ${tag.written}` : tag.written
    const opening = openingTag(element, { text: tag.text, written, line, hasContent })
    piece.content = partner ? opening : `${opening}</span>`
  }
}
