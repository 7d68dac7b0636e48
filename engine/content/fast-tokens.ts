import MarkdownIt, { type Token } from 'markdown-it'

/** markdown-it's published Token sets each field through a helper, a third of a parse's time. */
export class FastToken implements Token {
  type: string
  tag: string
  nesting: Token['nesting']
  map: Token['map'] = null
  level = 0
  children: Token['children'] = null
  content = ''
  markup = ''
  info = ''
  block = false
  hidden = false
  attrs: Token['attrs'] = null
  meta: Token['meta'] = null
  declare attrIndex: Token['attrIndex']
  declare attrPush: Token['attrPush']
  declare attrSet: Token['attrSet']
  declare attrGet: Token['attrGet']
  declare attrJoin: Token['attrJoin']

  constructor(type: string, tag: string, nesting: Token['nesting']) {
    this.type = type
    this.tag = tag
    this.nesting = nesting
  }
}
// Inherits the methods without running the constructor.
Object.setPrototypeOf(FastToken.prototype, MarkdownIt.Token.prototype)

/** Has the parser make its commonest tokens, those of blocks and of text, as FastTokens. */
export function fastTokens(markdown: InstanceType<typeof MarkdownIt>): void {
  markdown.block.State = class extends markdown.block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const token = new FastToken(type, tag, nesting)
      token.block = true
      token.level = this.level + Math.min(nesting, 0)
      this.level += nesting
      this.tokens.push(token)
      return token
    }
  }
  markdown.inline.State = class extends markdown.inline.State {
    override pushPending(): Token {
      const token = new FastToken('text', '', 0)
      token.content = this.pending
      token.level = this.pendingLevel
      this.pending = ''
      this.tokens.push(token)
      return token
    }
  }
}
