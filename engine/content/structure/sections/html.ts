import type { Block, Section } from '../../recipe.js'

function blockHtml(block: Block): string {
  if (block.type === 'prose') return block.html
  if (block.type === 'heading') return `<h3>${block.html}</h3>\n`
  const { style, start, items } = block
  if (style === 'plain') return items.map(({ html }) => `<div>${html}</div>\n`).join('')
  const inside = items.map(({ html }) => `<li>${html}</li>\n`).join('')
  if (style === 'bullets') return `<ul>\n${inside}</ul>\n`
  return `<ol${start === 1 ? '' : ` start="${start}"`}>\n${inside}</ol>\n`
}

/** Sections as plain HTML, with their headings as `h2` and those of their groups as `h3`. */
export function sectionsHtml(sections: Section[]): string {
  return sections
    .flatMap(({ heading, blocks }) => [
      heading === null ? '' : `<h2>${heading}</h2>\n`,
      ...blocks.map(blockHtml),
    ])
    .join('')
}
