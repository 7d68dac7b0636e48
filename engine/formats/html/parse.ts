import {
  type DefaultTreeAdapterMap,
  Parser,
  type ParserOptions,
  Token,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5'
import { INLINE } from './elements.js'

/** Far above any real page, and low enough to walk a tree by recursion. */
export const HTML_DEPTH = 200
/** Below that depth there is still room for this many elements, if each is of another kind. */
const SPARE_DEPTH = 20

/**
 * Leaves out the tags that nest too deep. What is between them stays. parse5 makes no promise about
 * this class, so package.json names its exact version.
 */
class ShallowParser extends Parser<DefaultTreeAdapterMap> {
  onTooDeep?: (offset: number) => void
  /** By name, how many of the tags that were left out are still open. */
  readonly #skipped = new Map<string, number>()

  #hasRoomFor(name: string): boolean {
    const { items, stackTop } = this.openElements
    if (stackTop < HTML_DEPTH) return true
    const spare = items.slice(HTML_DEPTH, stackTop + 1)
    return spare.length < SPARE_DEPTH && !spare.some(({ nodeName }) => nodeName === name)
  }

  #skip({ tagName }: Token.TagToken, change: number): void {
    this.#skipped.set(tagName, (this.#skipped.get(tagName) ?? 0) + change)
    if (INLINE.has(tagName)) return
    const type = Token.TokenType.WHITESPACE_CHARACTER
    this.onWhitespaceCharacter({ type, chars: ' ', location: null })
  }

  override onStartTag(tag: Token.TagToken): void {
    if (this.#hasRoomFor(tag.tagName)) {
      super.onStartTag(tag)
      if (this.openElements.stackTop < HTML_DEPTH + SPARE_DEPTH) return
      // Formatting that was never closed has opened again around this tag, and must not grow.
      super.onEndTag({ ...tag, type: Token.TokenType.END_TAG })
    } else this.#skip(tag, 1)
    this.onTooDeep?.(this.tokenizer.preprocessor.offset)
  }

  override onEndTag(tag: Token.TagToken): void {
    if (this.#skipped.get(tag.tagName)) return this.#skip(tag, -1)
    super.onEndTag(tag)
    if (this.openElements.stackTop < HTML_DEPTH) this.#skipped.clear()
  }
}

interface Options extends ParserOptions<DefaultTreeAdapterMap> {
  /** The element that the HTML stands in. */
  context?: Tree.Element
  /** Hears of the position of each tag that is left out. */
  onTooDeep?: (offset: number) => void
}

/** parse5's `parseFragment`, with a limit to the depth of the tree, and so to the time it takes. */
export function parseHtml(
  html: string,
  { context, onTooDeep, ...options }: Options = {},
): Tree.DocumentFragment {
  const parser = ShallowParser.getFragmentParser<DefaultTreeAdapterMap>(context, options)
  if (parser instanceof ShallowParser) parser.onTooDeep = onTooDeep
  parser.tokenizer.write(html, true)
  return parser.getFragment()
}
