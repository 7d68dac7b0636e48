import type { Token } from 'markdown-it'
import type { Report } from '../../../common/report.js'
import { sanitizeHtml } from '../../../formats/html/sanitize.js'
import type { Context } from '../../../formats/markdown/context.js'
import {
  changed,
  createToken,
  parseInline,
  parseMarkdown,
} from '../../../formats/markdown/markdown.js'
import { plainText } from '../../../formats/markdown/plain-text.js'
import type { FieldGroup } from '../../front-matter/recipe-fields.js'
import type { Reference, Section } from '../../recipe.js'
import { findReferences } from '../../references.js'
import { placeShortcodes } from '../../shortcodes.js'
import type { Unit } from '../tokens/units.js'
import { part, toBlocks } from './blocks.js'
import { itemParts } from './ingredients.js'
import { itemOf, proseHtml } from './render.js'
import { stepItemParts } from './steps.js'

const asParagraph = (inline: Token[]): Token[] => [
  changed(createToken('paragraph_open', 'p', 1), { hidden: true }),
  ...inline,
  changed(createToken('paragraph_close', 'p', -1), { hidden: true }),
]

/** Reads Markdown that stands in front matter. It adds links and pictures to `references`. */
export class FrontMatterMarkdown {
  readonly references: Reference[] = []
  private readonly report: Report

  constructor(report: Report) {
    this.report = report
  }

  private context(line: number | undefined): Context {
    return { warn: (_, message) => this.report.warn(line, message) }
  }

  private read(tokens: Token[], line: number | undefined): Token[] {
    sanitizeHtml(tokens, (_, message) => this.report.warn(line, message))
    this.references.push(...findReferences(tokens, 1).map((found) => ({ ...found, line })))
    this.references.push(...placeShortcodes(tokens, () => line))
    return tokens
  }

  line(markdown: string, line?: number): Unit {
    const tokens = this.read(parseInline(markdown, this.context(line)), line)
    const parent = createToken('paragraph_open', 'p', 1)
    return { type: 'line', tokens: tokens[0]?.children ?? [], parent, text: plainText(tokens) }
  }

  /** A single line is never a block, so that "1. Mix" and "# of eggs" stay as they are. */
  private items({ lines }: FieldGroup): Unit[] {
    const parent = createToken('bullet_list_open', 'ul', 1)
    return lines.map(({ markdown, line }) => {
      const written = markdown.trim()
      const parsed = written.includes('\n')
        ? parseMarkdown(written, this.context(line))
        : asParagraph(parseInline(written, this.context(line)))
      const tokens = this.read(parsed, line)
      return { type: 'item', tokens, parent, text: plainText(tokens) }
    })
  }

  list(kind: 'ingredients' | 'steps', groups: FieldGroup[]): Section[] {
    const parts = groups.flatMap((group) => [
      ...(group.name ? [part('name', this.line(group.name))] : []),
      ...(kind === 'steps' ? stepItemParts : itemParts)(this.items(group)),
    ])
    const style = kind === 'steps' ? 'numbers' : 'bullets'
    const blocks = toBlocks(parts, kind).map((block) =>
      block.type === 'list' ? ({ ...block, style } as const) : block,
    )
    return blocks.length > 0 ? [{ kind, heading: null, blocks }] : []
  }

  extra(group: FieldGroup): Section {
    const items = this.items(group)
    const asText = (item: Unit): Unit => ({
      ...item,
      type: 'other',
      tokens: item.tokens.map((token) => changed(token, { hidden: false })),
    })
    const html = proseHtml(items.length === 1 ? items.map(asText) : items)
    const heading = group.name ? itemOf([this.line(group.name)]).html : null
    return { kind: 'prose', heading, blocks: html ? [{ type: 'prose', html }] : [] }
  }
}
