import { type DefaultTreeAdapterTypes as Dom, serialize, serializeOuter } from 'parse5'
import { parseHtml } from '../../formats/html/parse.js'
import { decodePlaceholder, PLACEHOLDER } from '../../formats/shortcodes/placeholder.js'
import { type Content, joinContent, type Live } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { cannotHold, elementsIn, enclose, NOTHING, type Piece } from './pieces.js'
import { runShortcode } from './run.js'

const MAX_DEPTH = 30

const attribute = ({ attrs }: Dom.Element, name: string): string | undefined =>
  attrs.find((it) => it.name === name)?.value

function piecesOfNode(node: Dom.ChildNode, depth: number, isMade: boolean): Piece[] {
  const html = serializeOuter(node)
  const whole = [{ content: html, elements: isMade ? elementsIn(html) : [], isMade }]
  if (!('tagName' in node) || !html.includes(PLACEHOLDER)) return whole
  const placeholder = decodePlaceholder(attribute(node, PLACEHOLDER) ?? '')
  if (!placeholder) {
    const inside = node.childNodes.flatMap((child) => piecesOfNode(child, depth, isMade))
    return inside.some((it) => it.isMade) ? enclose(node, inside, isMade) : whole
  }
  // The content still has its own placeholders, so they are run where the shortcode puts them.
  return runShortcode(placeholder, attribute(node, 'data-post'), serialize(node), (content) => {
    if (depth >= MAX_DEPTH) {
      throw new ThemeError(`It lies within ${MAX_DEPTH} others, or includes itself for ever.`)
    }
    const pieces = piecesOf(content, depth + 1, true)
    return pieces.length > 0 ? pieces : [NOTHING]
  })
}

function expandLive(live: Live, depth: number): Live {
  const holes = live.holes.map((hole) => {
    if ('json' in hole || !hasPlaceholder(hole.content)) return hole
    const pieces = piecesOf(hole.content, depth, false)
    const [misfit] = pieces.flatMap((it) => cannotHold(hole.parent ?? '', it))
    // Any other element that a browser would not divide is left as the theme wrote it.
    if (misfit && /^(p|a|button|form)$/.test(hole.parent ?? '')) {
      throw new ThemeError(
        `A shortcode puts <${misfit}> inside this <${hole.parent}>, where browsers do not keep it. Use a <div> for the outer one.`,
        live.template.origin,
      )
    }
    return { ...hole, content: joinContent(pieces.map(({ content }) => content)) }
  })
  return { ...live, holes }
}

function hasPlaceholder(content: Content): boolean {
  if (typeof content === 'string') return content.includes(PLACEHOLDER)
  if (Array.isArray(content)) return content.some(hasPlaceholder)
  return content.holes.some((hole) => 'content' in hole && hasPlaceholder(hole.content))
}

function piecesOf(content: Content, depth: number, isMade: boolean): Piece[] {
  return [content].flat().flatMap((it): Piece[] => {
    if (typeof it !== 'string') {
      const live = expandLive(it, depth)
      return [{ content: live, elements: isMade ? elementsIn(live) : [], isMade }]
    }
    if (!isMade && !hasPlaceholder(it)) return [{ content: it, elements: [], isMade }]
    return parseHtml(it).childNodes.flatMap((node) => piecesOfNode(node, depth, isMade))
  })
}

/**
 * Runs the shortcodes in a whole page. That comes last, so that until then a theme can treat any
 * body as a string, whatever its shortcodes will become.
 */
export function expandShortcodes(page: Content): Content {
  if (!hasPlaceholder(page)) return page
  return joinContent(piecesOf(page, 0, false).map(({ content }) => content))
}
