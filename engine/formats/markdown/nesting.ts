import MarkdownIt from 'markdown-it'

/** At 100 levels markdown-it drops the rest of a block. A list takes two, and a quote one. */
export const MARKDOWN_DEPTH = 90

const donor = new MarkdownIt().block.ruler
donor.enableOnly('paragraph')
const [paragraph] = donor.getRules('')

/** Reads what is nested too deep as paragraphs, so that its text stays. */
export function limitNesting({ block }: InstanceType<typeof MarkdownIt>): void {
  block.ruler.before(
    'table',
    'too_deep',
    (state, ...rest) => state.level >= MARKDOWN_DEPTH && (paragraph?.(state, ...rest) ?? false),
  )
}
