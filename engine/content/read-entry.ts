import { createHash } from 'node:crypto'
import { isError } from '../problems.js'
import { balance } from './balance.js'
import { decode } from './decode.js'
import type { Entry, ReadResult } from './entry.js'
import { excerptOf } from './excerpt.js'
import { readFields, readOwnTerms, termsOf } from './fields.js'
import { MARKDOWN_EXTENSION } from './files.js'
import { readFrontMatter } from './front-matter.js'
import { parseMarkdown, renderTokens } from './markdown.js'
import { tameRawHtml } from './raw-html.js'
import { createReport } from './report.js'
import type { Settings } from './settings.js'
import { slugify } from './slug.js'
import { takeTitle, titleFromName } from './title.js'

/** The file's name without its ending, or its folder's for `soup/index.md`. */
function nameOf(file: string): string {
  const path = file.normalize('NFC').replace(MARKDOWN_EXTENSION, '').split('/')
  const name = path.at(-1) ?? ''
  return /^index$/i.test(name) && path.length > 2 ? (path.at(-2) ?? name) : name
}

function typeOf(file: string): string {
  if (/^content\/pages\//i.test(file)) return 'page'
  return /^content\/posts\//i.test(file) ? 'post' : 'recipe'
}

/** Reads one Markdown file. The result depends on the arguments alone. */
export function readEntry(file: string, bytes: Uint8Array, settings: Settings): ReadResult {
  const report = createReport(file)
  const { problems } = report
  const { yaml, markdown, markdownLine } = readFrontMatter(decode(bytes, report) ?? '', report)
  const { known, fields } = readFields(yaml, report)
  const ownTerms = readOwnTerms(settings.taxonomies, yaml, report)
  const tokens = parseMarkdown(markdown)
  const hasRawHtml = tameRawHtml(tokens, (index, text) => report.warn(markdownLine + index, text))

  const name = nameOf(file)
  const title = takeTitle(tokens, known.title) ?? titleFromName(name)
  const statedSlug = slugify(known.slug ?? '', settings.language)
  if (known.slug && !statedSlug) {
    const message = `The slug "${known.slug}" has no letters or digits. Write one like slug: soup`
    report.error(yaml.lineOf(['slug']), message)
  }
  if (problems.some(isError)) return { parsed: null, problems }

  const type = slugify(known.type ?? '', 'en') || typeOf(file)
  const { description } = yaml.written
  const manual = known.excerpt ?? (typeof description === 'string' ? description.trim() : '')
  const entry: Entry = {
    file,
    type,
    slug:
      statedSlug ||
      slugify(name, settings.language) ||
      slugify(title, settings.language) ||
      createHash('sha256').update(name).digest('hex').slice(0, 8),
    id: known.id ?? null,
    title,
    date: known.date?.date ?? null,
    time: known.date?.time ?? null,
    draft: known.draft,
    excerpt: excerptOf(manual, tokens, type === 'recipe'),
    terms: { ...ownTerms, ...termsOf(known) },
    template: known.template || null,
    image: known.image ?? null,
    firstPicture: null,
    aliases: [],
    references: [],
    recipe: null,
    fields,
  }
  const html = renderTokens(tokens)
  const blocks = [{ type: 'prose' as const, html: hasRawHtml ? balance(html) : html }]
  const sections = [{ kind: 'prose' as const, heading: null, blocks }]
  return {
    parsed: { entry, body: { sections, facts: [], nutrition: {}, description: null } },
    problems,
  }
}
