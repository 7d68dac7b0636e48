import { decodeEntities } from '../formats/markdown/markdown.js'
import { slugify } from '../formats/slug.js'
import type { Section } from './recipe.js'

/** The ids that a theme or the engine gives to parts of a page. */
const RESERVED = /^(main|site-wrapper|minimum-rating-input|post-\d+|parboil-.*)$/
const HEADING = /<h([1-6])>(.{1,1000}?)<\/h\1>/g

/** Gives the headings of prose the ids that `#notes` and `[[Soup#Notes]]` lead to. */
export function withHeadingIds(sections: Section[], language: string): Section[] {
  const counts = new Map<string, number>()

  function idOf(html: string): string {
    const slug = slugify(decodeEntities(html.replace(/<[^>]*>/g, '')), language)
    if (!slug || html.includes(' id="')) return ''
    const count = counts.get(slug) ?? Number(RESERVED.test(slug))
    counts.set(slug, count + 1)
    return ` id="${count === 0 ? slug : `${slug}_${count}`}"`
  }

  const marked = (html: string): string =>
    html.replace(
      HEADING,
      (_, level: string, inside: string) => `<h${level}${idOf(inside)}>${inside}</h${level}>`,
    )

  return sections.map((section) => {
    if (section.kind !== 'prose') return section
    // The theme writes the tag of a section's heading, so its id goes within.
    const id = section.heading && idOf(section.heading)
    const heading = id ? `<span${id}></span>${section.heading}` : section.heading
    const blocks = section.blocks.map((block) =>
      block.type === 'prose' ? { ...block, html: marked(block.html) } : block,
    )
    return { ...section, heading, blocks }
  })
}
