import { createHash } from 'node:crypto'
import { isError } from '../common/problems.js'
import { createReport } from '../common/report.js'
import { decode } from '../formats/decode.js'
import { sanitizeHtml } from '../formats/html/sanitize.js'
import { takeFootnotes } from '../formats/markdown/dialects/footnotes.js'
import { isInternal } from '../formats/markdown/targets.js'
import { slugify } from '../formats/slug.js'
import type { Settings } from '../settings/settings.js'
import { asFencedBlock, isCooklangFile, withCooklang } from './cooklang/read.js'
import type { Entry, ReadResult } from './entry.js'
import { excerptOf } from './excerpt.js'
import { readName } from './file-name.js'
import { folderCategory } from './folder-category.js'
import { readFields, readOwnTerms, termsOf } from './front-matter/fields.js'
import { readRecipeFields } from './front-matter/recipe-fields.js'
import { withHeadingIds } from './heading-ids.js'
import { readHolds } from './holds.js'
import { readMarkdown } from './markdown/read-markdown.js'
import { openCallouts } from './markdown/recipe-callouts.js'
import { withoutUnfilled } from './markdown/unfilled.js'
import { findReferences } from './references.js'
import { placeShortcodes } from './shortcodes.js'
import { firstPictureOf } from './structure/first-picture.js'
import { readProse, readRecipe } from './structure/read-body.js'
import { takeTitle, titleFromName } from './title.js'

function typeOf(file: string): string {
  if (/^content\/pages\//i.test(file)) return 'page'
  return /^content\/posts\//i.test(file) ? 'post' : 'recipe'
}

/** Adds the tags that are new, whatever their case. */
function withTags(stated: string[], more: string[]): string[] {
  const seen = new Set<string>()
  return [...stated, ...more].filter(
    (tag) => !seen.has(tag.toLowerCase()) && seen.add(tag.toLowerCase()),
  )
}

/** Jekyll divides a line of tags at its spaces. Elsewhere "main course" is one tag. */
function statedTags(file: string, written: unknown, tags: string[] = []): string[] {
  const isJekyll = file.includes('/_posts/') && typeof written === 'string' && tags.length === 1
  return isJekyll ? tags.flatMap((tag) => tag.split(' ')) : tags
}

/** Reads one Markdown or Cooklang file. The result depends on the arguments alone. */
export function readEntry(file: string, bytes: Uint8Array, settings: Settings): ReadResult {
  const report = createReport(file)
  const { problems } = report
  const text = decode(bytes, report, { language: settings.language }) ?? ''
  const source = isCooklangFile(file)
    ? asFencedBlock(text)
    : readMarkdown(file, text, settings, report)
  const { markdownLine } = source
  const { yaml, tokens, stepCounts } = withCooklang(source, settings, report)
  const { known, fields } = readFields(yaml, report, settings.dateZone)
  const ownTerms = readOwnTerms(settings.taxonomies, yaml, report)
  sanitizeHtml(tokens, (index, text) => report.warn(markdownLine + index, text))
  const named = placeShortcodes(tokens, (index) => markdownLine + index)

  const { name, date: dateInName } = readName(file, settings.dateZone)
  const date = known.date ?? dateInName
  const title = takeTitle(tokens, known.title, settings.headings) ?? titleFromName(name)
  const statedSlug = slugify(known.slug ?? '', settings.language)
  if (known.slug && !statedSlug) {
    const message = `The slug "${known.slug}" has no letters or digits. Write one like slug: soup`
    report.error(yaml.lineOf(['slug']), message)
  }
  const type = slugify(known.type ?? '', 'en') || typeOf(file)
  const stated = type === 'recipe' ? readRecipeFields(yaml, settings, report) : null
  const holds = readHolds({ file, type, isDraft: known.draft }, yaml, settings, report)
  if (problems.some(isError)) return { parsed: null, problems }

  const written = yaml.written.description
  const description = {
    markdown: typeof written === 'string' ? written.trim() : '',
    line: yaml.lineOf(['description']),
  }
  const linked = findReferences(tokens, markdownLine)
  const footnotes = takeFootnotes(tokens)
  const filled = withoutUnfilled(tokens, settings)
  const { body, recipe, tags, opening, references } = stated
    ? readRecipe(
        openCallouts(filled, stated, settings.headings),
        description,
        stated,
        settings,
        report,
        markdownLine,
      )
    : readProse(filled, description, report)
  const image =
    known.image && isInternal(known.image)
      ? [{ target: known.image, line: yaml.lineOf(['image']), isPicture: true }]
      : []
  const terms = termsOf(known)
  const inFolder = settings.categoriesFromFolders && type !== 'page' ? folderCategory(file) : []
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
    date: date?.date ?? null,
    time: date?.time ?? null,
    draft: holds.reason !== undefined,
    holds,
    excerpt: excerptOf(known.excerpt ?? description.markdown, filled, opening),
    terms: {
      ...ownTerms,
      ...terms,
      category: withTags(terms.category ?? [], inFolder),
      tag: withTags(statedTags(file, yaml.written.tags, known.tags), tags),
    },
    template: known.template || null,
    image: known.image ?? null,
    firstPicture: firstPictureOf(tokens),
    aliases: known.aliases ?? [],
    references: [...image, ...references, ...linked, ...named],
    recipe: recipe && stepCounts.length > 0 ? { ...recipe, stepCounts } : recipe,
    fields,
  }
  const notes =
    footnotes.length > 0
      ? readProse(footnotes, { markdown: '', line: undefined }, report).body.sections
      : []
  const sections = withHeadingIds([...body.sections, ...notes], settings.language)
  return { parsed: { entry, body: { ...body, sections } }, problems }
}
