import type { DefaultTreeAdapterTypes as Dom } from 'parse5'
import { escapeHtml } from '../../common/escape.js'
import { INLINE } from '../../formats/html/elements.js'
import { BLOCKS } from '../../inline-template/compiler/nesting.js'
import { liveElement } from '../../inline-template/live-element.js'
import { type Content, joinContent, type Live } from '../../inline-template/markup.js'

/** One node of a page, and what is in it. */
export interface Piece {
  content: string | Live
  /** The names of the elements in it that shortcodes made. */
  elements: string[]
  /** Whether a shortcode made any of it. */
  isMade: boolean
}

export const NOTHING: Piece = { content: '', elements: [], isMade: true }

/** Stands for the elements of a component that brings its own markup. */
const UNKNOWN = '?'
const BLOCK = new RegExp(
  `^(${BLOCKS}|address|center|d[dt]|figcaption|hgroup|li|main|menu|search|summary)$`,
)
const CONTROL = /^(a|button|details|iframe|input|label|select|textarea)$/

export function elementsIn(content: Content): string[] {
  if (Array.isArray(content)) return content.flatMap(elementsIn)
  if (typeof content === 'string') {
    return [...content.matchAll(/<([a-z][\w-]*)/g)].map(([, name = '']) => name)
  }
  const { code, components, holes } = content.template
  const own = [...code.matchAll(/_createElement(?:Block|VNode)\("([\w-]+)"/g)]
  const inline = holes.filter(({ kind }) => kind === 'inline').length
  const used = code.match(/\(_component_|_resolveDynamicComponent\(|\binnerHTML\b/g) ?? []
  return [
    ...own.map(([, name = '']) => name),
    ...(used.length > inline || components.length > inline ? [UNKNOWN] : []),
    ...content.holes.flatMap((hole) => ('content' in hole ? elementsIn(hole.content) : [])),
  ]
}

/** The elements that a shortcode made in a piece, and that HTML does not allow in a parent. */
export function cannotHold(parent: string, { elements }: Piece): string[] {
  const holdsOnlyText = INLINE.has(parent) || /^(p|h[1-6]|button)$/.test(parent)
  return elements.filter(
    (name) =>
      (holdsOnlyText && BLOCK.test(name)) ||
      (/^(a|button)$/.test(parent) && CONTROL.test(name)) ||
      (parent === 'form' && name === 'form'),
  )
}

function wrap(
  name: string,
  attributes: Dom.Element['attrs'],
  pieces: Piece[],
  isMade: boolean,
): Piece {
  const elements = pieces.flatMap((it) => it.elements)
  // A component may turn out to be a block, which would end a <p> early.
  const isRisky = name === 'p' && elements.includes(UNKNOWN)
  const tag = isRisky ? 'div' : name
  const attrs = isRisky ? [...attributes, { name: 'role', value: 'paragraph' }] : attributes
  const inside = joinContent(pieces.map(({ content }) => content))
  const written = attrs.map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`).join('')
  return {
    content:
      typeof inside === 'string'
        ? `<${tag}${written}>${inside}</${tag}>`
        : liveElement(tag, attrs, inside),
    elements: isMade ? [tag, ...elements] : elements,
    isMade: true,
  }
}

const isBlank = ({ content }: Piece): boolean =>
  typeof content === 'string' && (content === '<br>' || !content.trim())

/** An element around its pieces. It ends before one that it cannot hold, and starts again after. */
export function enclose(
  { tagName, attrs }: Dom.Element,
  pieces: Piece[],
  isMade: boolean,
): Piece[] {
  const fits = (piece: Piece): boolean => cannotHold(tagName, piece).length === 0
  if (pieces.every(fits) && (tagName !== 'p' || !pieces.every(isBlank))) {
    return [wrap(tagName, attrs, pieces, isMade)]
  }
  const result: Piece[] = []
  let [run, own]: [Piece[], typeof attrs] = [[], attrs]
  function endRun(): void {
    const start = run.findIndex((it) => !isBlank(it))
    if (start >= 0) {
      result.push(
        wrap(tagName, own, run.slice(start, run.findLastIndex((it) => !isBlank(it)) + 1), isMade),
      )
      own = attrs.filter(({ name }) => name !== 'id')
    }
    run = []
  }
  for (const piece of pieces) {
    if (fits(piece)) run.push(piece)
    else {
      endRun()
      result.push(piece)
    }
  }
  endRun()
  return result.length > 0 ? result : [NOTHING]
}
